import type { Matrix } from "./matrix.js";
import { mismatch, output, requireDistinct, requireLength } from "./shape.js";
import { chunkRows, readProduct, SMALL_PRODUCT, TILE } from "./tiling.js";
import { roundUp, workspace } from "./workspace.js";

/** a'b. */
export function crossProduct(a: Matrix, b: Matrix, out?: Matrix): Matrix {
  if (a.rows !== b.rows) throw mismatch("crossProduct", a, b);
  return sumOverRows("crossProduct", a, b, undefined, out);
}

/** x'Wx, exactly symmetric, where W is diagonal with the given weights, of any sign, or the identity. */
export function gram(x: Matrix, weights?: Float64Array, out?: Matrix): Matrix {
  if (weights) requireLength("gram", "weights", weights, x.rows);
  return sumOverRows("gram", x, x, weights, out);
}

function sumOverRows(operation: string, a: Matrix, b: Matrix, weights?: Float64Array, out?: Matrix): Matrix {
  const result = output(operation, a.cols, b.cols, out);
  requireDistinct(operation, result.data, a.data);
  requireDistinct(operation, result.data, b.data);
  if (a.rows * a.cols * b.cols < SMALL_PRODUCT) plainSum(a, b, weights, result);
  else tiledSum(a, b, weights, result);
  return result;
}

function plainSum(a: Matrix, b: Matrix, weights: Float64Array | undefined, { rows, cols, data }: Matrix): void {
  const symmetric = a === b;
  const left = a.data;
  const right = b.data;
  for (let i = 0; i < rows; i++) {
    for (let j = symmetric ? i : 0; j < cols; j++) {
      let sum = 0;
      for (let t = 0; t < a.rows; t++) sum += left[t * rows + i] * (right[t * cols + j] * (weights ? weights[t] : 1));
      data[i * cols + j] = sum;
      if (symmetric) data[j * cols + i] = sum;
    }
  }
}

function tiledSum(a: Matrix, b: Matrix, weights: Float64Array | undefined, result: Matrix): void {
  const { rows, cols } = result;
  const symmetric = a === b;
  const stride = roundUp(cols, TILE);
  const maxHeight = chunkRows(a.rows, rows + cols);
  const left = roundUp(rows, TILE) * stride;
  const weightsAt = left + maxHeight * rows;
  const right = symmetric && !weights ? left : weightsAt + maxHeight;
  const space = workspace(weightsAt + maxHeight * (1 + cols) + TILE);
  const { kernels } = space;

  space.heap.fill(0, 0, left);
  for (let row = 0; row < a.rows; row += maxHeight) {
    const height = Math.min(maxHeight, a.rows - row);
    space.write(left, a.data, row * rows, height * rows);
    if (!symmetric) space.write(right, b.data, row * cols, height * cols);
    if (weights) {
      space.write(weightsAt, weights, row, height);
      kernels.scaleRows(space.address(left), space.address(weightsAt), space.address(right), height, cols);
    }
    kernels.addProduct(
      space.address(left),
      1,
      rows,
      space.address(right),
      cols,
      space.address(0),
      stride,
      rows,
      height,
      cols,
      symmetric,
    );
  }
  if (symmetric) kernels.mirrorUpper(space.address(0), stride, cols);
  readProduct(space, 0, result, 0, rows);
}
