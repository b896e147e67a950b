// Passes over a tall matrix x that is held as its columns. A row's scores are each entry of its x `instruments` times
// each entry of its x `residuals`, with the instrument running fastest. They are made a chunk at a time, in the cache.
import { type Matrix, zeros } from "./matrix.js";
import { joinColumns } from "./select.js";
import { chunkRows, readProduct, TILE } from "./tiling.js";
import { roundUp, type Workspace, workspace } from "./workspace.js";

/** Chunks are copied in several at a time, since memory is read faster in long runs. */
const LOADED_CHUNKS = 8;

export interface Scores {
  columns: readonly Float64Array[];
  instruments: Matrix;
  residuals: Matrix;
}

/** The sum over rows of the scores' outer products. */
export function gramOfScores(scores: Scores): Matrix {
  const size = scores.instruments.cols * scores.residuals.cols;
  const stride = roundUp(size, TILE);
  const space = forEachChunk(scores, stride * stride, (space, at, height) => {
    const chunk = space.address(at);
    space.kernels.addProduct(chunk, 1, size, chunk, size, space.address(0), stride, size, height, size, true);
  });
  space.kernels.mirrorUpper(space.address(0), stride, size);
  const result = zeros(size, size);
  readProduct(space, 0, result, 0, size);
  return result;
}

/** Shows `use` each chunk of scores. They lie in the workspace, so it must neither keep them nor call a kernel. */
export function visitScores(scores: Scores, use: (chunk: Matrix, firstRow: number) => void): void {
  const cols = scores.instruments.cols * scores.residuals.cols;
  forEachChunk(scores, 0, ({ heap }, at, rows, firstRow) =>
    use({ rows, cols, data: heap.subarray(at, at + rows * cols) }, firstRow),
  );
}

/** For each tile of columns, the number of rows down to its last weight. An orthonormal basis has few in its first. */
function tileDepths({ rows, cols, data }: Matrix): number[] {
  const depths = new Array<number>(Math.ceil(cols / TILE)).fill(0);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) if (data[i * cols + j] !== 0) depths[Math.floor(j / TILE)] = i + 1;
  }
  return depths;
}

/** The first `kept` numbers of the workspace start at zero, and are left to `use`. */
function forEachChunk(
  { columns, instruments, residuals }: Scores,
  kept: number,
  use: (space: Workspace, at: number, height: number, firstRow: number) => void,
): Workspace {
  const rows = columns[0].length;
  const weights = joinColumns(instruments, residuals);
  const depths = tileDepths(weights);
  const size = instruments.cols * residuals.cols;
  const stride = roundUp(weights.cols, TILE);
  const most = roundUp(chunkRows(rows, columns.length + stride + size), TILE);
  const chunk = kept + weights.data.length + TILE;
  const span = LOADED_CHUNKS * most + TILE;
  const values = chunk + span * columns.length;
  const scores = values + most * stride;
  const space = workspace(scores + most * size + TILE);
  const { kernels, heap } = space;
  heap.fill(0, 0, chunk).set(weights.data, kept);

  for (let row = 0; row < rows; row += most) {
    const height = Math.min(most, rows - row);
    const offset = row % (LOADED_CHUNKS * most);
    if (offset === 0) {
      const count = Math.min(LOADED_CHUNKS * most, rows - row);
      for (let j = 0; j < columns.length; j++) space.write(chunk + j * span, columns[j], row, count);
    }
    const source = space.address(chunk + offset);
    heap.fill(0, values, scores);
    for (let tile = 0; tile < depths.length; tile++) {
      const [from, to] = [space.address(kept + TILE * tile), space.address(values + TILE * tile)];
      kernels.addProduct(source, 1, span, from, weights.cols, to, stride, height, depths[tile], 1, false);
    }
    kernels.pairProducts(
      space.address(values),
      stride,
      instruments.cols,
      residuals.cols,
      space.address(scores),
      height,
    );
    use(space, scores, height, row);
  }
  return space;
}
