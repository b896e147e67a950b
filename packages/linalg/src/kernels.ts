/** The exports of assembly/index.ts, where each is described. Arrays are addresses from `Workspace.address`. */
export interface Kernels {
  readonly memory: WebAssembly.Memory;
  divideByLocalScale: LocalScaleKernel;
  chainLocalScale: LocalScaleKernel;
  rowProducts(a: number, aRows: number, b: number, bRows: number, length: number, out: number): void;
  recurse(weights: number, depth: number, stride: number, series: number, rows: number, size: number): void;
  workspaceStart(): number;
  addProduct(
    a: number,
    aRowStride: number,
    aInnerStride: number,
    b: number,
    bStride: number,
    c: number,
    cStride: number,
    rows: number,
    inner: number,
    cols: number,
    upperOnly: boolean,
  ): void;
  scaleRows(source: number, weights: number, target: number, rows: number, cols: number): void;
  movingSums(source: number, window: number, target: number, rows: number, cols: number): void;
  pairProducts(source: number, stride: number, first: number, second: number, target: number, rows: number): void;
  compactRows(matrix: number, stride: number, rows: number, cols: number): void;
  mirrorUpper(matrix: number, stride: number, size: number): void;
  cholesky(matrix: number, size: number, work: number, stride: number): 0 | 1;
  substitute(l: number, size: number, b: number, cols: number, x: number, stride: number, transposed: boolean): void;
  loadColumns(source: number, rows: number, cols: number, chunk: number, height: number): void;
  absorbRows(r: number, scales: number, cols: number, chunk: number, height: number): void;
  squareCompanion(top: number, size: number, order: number, stride: number, work: number): -1 | 0 | 1;
  convolve(signal: number, length: number, taps: number, radius: number, out: number): void;
  sumLower(
    terms: number,
    count: number,
    width: number,
    weights: number,
    picks: number,
    leading: number,
    diagonal: number,
    size: number,
    out: number,
  ): void;
  sumDistances(
    series: number,
    count: number,
    stride: number,
    length: number,
    radius: number,
    work: number,
    along: number,
    across: number,
  ): number;
  distanceSlopes(
    series: number,
    count: number,
    stride: number,
    length: number,
    radius: number,
    work: number,
    u: number,
    v: number,
    slopes: number,
  ): void;
  findExtremes(values: number, count: number, out: number): 0 | 1;
  binnedLogDensity(
    points: number,
    count: number,
    cellsPerUnit: number,
    firstCell: number,
    nodes: number,
    taps: number,
    radius: number,
    work: number,
    withGradient: boolean,
  ): number;
}

type LocalScaleKernel = (
  values: number,
  count: number,
  taps: number,
  radius: number,
  inverseWeight: number,
  signal: number,
  inverseSd: number,
  scaled: number,
  points: number,
) => number;
