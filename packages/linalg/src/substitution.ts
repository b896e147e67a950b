import type { Matrix } from "./matrix.js";
import { mismatch, output, requireDistinct, requireSquare } from "./shape.js";
import { readProduct, TILE } from "./tiling.js";
import { roundUp, workspace } from "./workspace.js";

/** Below this size^2 cols, a plain loop beats copying to the kernel and back. */
const SMALL_SYSTEM = 500;

/** Solves l x = b for lower triangular l. `out` may be b. */
export function solveLower(l: Matrix, b: Matrix, out?: Matrix): Matrix {
  return substitute("solveLower", l, b, false, out);
}

/** Solves l'x = b for lower triangular l. `out` may be b. */
export function solveLowerTransposed(l: Matrix, b: Matrix, out?: Matrix): Matrix {
  return substitute("solveLowerTransposed", l, b, true, out);
}

function substitute(operation: string, l: Matrix, b: Matrix, transposed: boolean, out?: Matrix): Matrix {
  requireSquare(operation, l);
  if (l.rows !== b.rows) throw mismatch(operation, l, b);
  const result = output(operation, b.rows, b.cols, out);
  requireDistinct(operation, result.data, l.data);
  if (b.rows * b.rows * b.cols >= SMALL_SYSTEM) tiledSubstitution(l.data, b.data, transposed, result);
  else if (transposed) plainBackward(l.data, b.data, result);
  else plainForward(l.data, b.data, result);
  return result;
}

function plainForward(l: Float64Array, b: Float64Array, { rows, cols, data: x }: Matrix): void {
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) {
      let sum = b[i * cols + j];
      for (let k = 0; k < i; k++) sum -= l[i * rows + k] * x[k * cols + j];
      x[i * cols + j] = sum / l[i * rows + i];
    }
  }
}

function plainBackward(l: Float64Array, b: Float64Array, { rows, cols, data: x }: Matrix): void {
  for (let i = rows - 1; i >= 0; i--) {
    for (let j = 0; j < cols; j++) {
      let sum = b[i * cols + j];
      for (let k = i + 1; k < rows; k++) sum -= l[k * rows + i] * x[k * cols + j];
      x[i * cols + j] = sum / l[i * rows + i];
    }
  }
}

function tiledSubstitution(l: Float64Array, b: Float64Array, transposed: boolean, result: Matrix): void {
  const { rows, cols } = result;
  const stride = roundUp(cols, TILE);
  const factor = roundUp(rows, TILE) * stride;
  const right = factor + (rows + TILE) * rows;
  const space = workspace(right + rows * cols + TILE);
  space.write(factor, l, 0, rows * rows);
  space.write(right, b, 0, rows * cols);
  space.kernels.substitute(
    space.address(factor),
    rows,
    space.address(right),
    cols,
    space.address(0),
    stride,
    transposed,
  );
  readProduct(space, 0, result, 0, rows);
}
