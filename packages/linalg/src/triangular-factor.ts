import { type Matrix, zeros } from "./matrix.js";
import { roundUp, workspace } from "./workspace.js";

// The same for every width, so that adding columns changes no bit of the factor of those before them.
const CHUNK_ROWS = 192;
const LARGEST_SCALE = 2 ** 1022;

/** The cols x cols upper triangular r of x = q r, with a non-negative diagonal, so that r'r = x'x. */
export function triangularFactor(x: Matrix): Matrix {
  return joinedFactor([x]);
}

/** The factor of matrices of equal height set side by side, by Householder reflections over chunks of rows. */
export function joinedFactor(parts: readonly Matrix[]): Matrix {
  const { rows } = parts[0];
  const cols = parts.reduce((sum, part) => sum + part.cols, 0);
  const scales = cols * (cols + 1);
  const chunk = roundUp(scales + cols, 8);
  const staging = chunk + CHUNK_ROWS * (cols + 1);
  const space = workspace(staging + CHUNK_ROWS * cols);
  const { kernels, heap } = space;
  heap.fill(0, 0, scales).fill(LARGEST_SCALE, scales, chunk);

  for (let row = 0; row < rows; row += CHUNK_ROWS) {
    const count = Math.min(CHUNK_ROWS, rows - row);
    const height = roundUp(count, 4);
    let next = chunk;
    for (const part of parts) {
      space.write(staging, part.data, row * part.cols, count * part.cols);
      kernels.loadColumns(space.address(staging), count, part.cols, space.address(next), height);
      next += part.cols * height;
    }
    kernels.absorbRows(space.address(0), space.address(scales), cols, space.address(chunk), height);
  }

  const r = zeros(cols, cols);
  for (let i = 0; i < cols; i++) {
    for (let j = i; j < cols; j++) r.data[i * cols + j] = heap[i * (cols + 1) + j] / heap[scales + j];
  }
  return r;
}
