import type { Matrix } from "./matrix.js";
import { mismatch, output, requireDistinct } from "./shape.js";
import { chunkRows, readProduct, SMALL_PRODUCT, TILE } from "./tiling.js";
import { roundUp, type Workspace, workspace } from "./workspace.js";

const MAX_DEPTH = 512;
/** Up to this many entries, ab' is quicker as dot products than transposed and tiled, while the rows fit in the cache. */
const [FEW_PRODUCTS, LONGEST_ROW] = [49, 4096];

/** ab. */
export function multiply(a: Matrix, b: Matrix, out?: Matrix): Matrix {
  if (a.cols !== b.rows) throw mismatch("multiply", a, b);
  return product("multiply", a, b, false, out);
}

/** ab'. */
export function outerProduct(a: Matrix, b: Matrix, out?: Matrix): Matrix {
  if (a.cols !== b.cols) throw mismatch("outerProduct", a, b);
  return product("outerProduct", a, b, true, out);
}

function product(operation: string, a: Matrix, b: Matrix, transposed: boolean, out?: Matrix): Matrix {
  const result = output(operation, a.rows, transposed ? b.rows : b.cols, out);
  requireDistinct(operation, result.data, a.data);
  requireDistinct(operation, result.data, b.data);
  if (a.rows * a.cols * result.cols < SMALL_PRODUCT) plainProduct(a, b, transposed, result);
  else if (transposed && result.data.length <= FEW_PRODUCTS && a.cols <= LONGEST_ROW) rowProducts(a, b, result);
  else tiledProduct(a, b, transposed, result);
  return result;
}

function plainProduct(a: Matrix, b: Matrix, transposed: boolean, { rows, cols, data }: Matrix): void {
  const inner = a.cols;
  const left = a.data;
  const right = b.data;
  const innerStride = transposed ? 1 : cols;
  const colStride = transposed ? inner : 1;
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) {
      let sum = 0;
      for (let k = 0; k < inner; k++) sum += left[i * inner + k] * right[k * innerStride + j * colStride];
      data[i * cols + j] = sum;
    }
  }
}

function rowProducts(a: Matrix, b: Matrix, { data }: Matrix): void {
  const [right, out] = [a.rows * a.cols, (a.rows + b.rows) * a.cols];
  const space = workspace(out + a.rows * b.rows);
  space.write(0, a.data, 0, right);
  space.write(right, b.data, 0, out - right);
  space.kernels.rowProducts(space.address(0), a.rows, space.address(right), b.rows, a.cols, space.address(out));
  space.read(out, data, 0, a.rows * b.rows);
}

function tiledProduct(a: Matrix, b: Matrix, transposed: boolean, result: Matrix): void {
  const { rows, cols } = result;
  const stride = roundUp(cols, TILE);
  const maxDepth = Math.min(a.cols, MAX_DEPTH);
  const maxHeight = roundUp(chunkRows(rows, maxDepth + stride), TILE);
  const left = maxHeight * stride;
  const right = left + maxHeight * maxDepth;
  const space = workspace(right + maxDepth * cols + TILE);

  for (let row = 0; row < rows; row += maxHeight) {
    const height = Math.min(maxHeight, rows - row);
    space.heap.fill(0, 0, left);
    for (let start = 0; start < a.cols; start += maxDepth) {
      const depth = Math.min(maxDepth, a.cols - start);
      writeBlock(space, left, a, row, height, start, depth);
      if (transposed) writeTransposed(space, right, b, start, depth);
      else space.write(right, b.data, start * cols, depth * cols);
      space.kernels.addProduct(
        space.address(left),
        depth,
        1,
        space.address(right),
        cols,
        space.address(0),
        stride,
        height,
        depth,
        cols,
        false,
      );
    }
    readProduct(space, 0, result, row, height);
  }
}

function writeBlock(
  space: Workspace,
  index: number,
  m: Matrix,
  row: number,
  height: number,
  col: number,
  width: number,
): void {
  if (width === m.cols) space.write(index, m.data, row * width, height * width);
  else for (let i = 0; i < height; i++) space.write(index + i * width, m.data, (row + i) * m.cols + col, width);
}

function writeTransposed(
  { heap }: Workspace,
  index: number,
  { rows, cols, data }: Matrix,
  col: number,
  width: number,
): void {
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < width; j++) heap[index + j * rows + i] = data[i * cols + col + j];
  }
}
