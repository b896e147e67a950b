import { luFactors } from "./lu.js";
import { identity, type Matrix } from "./matrix.js";
import { mismatch, output, requireDistinct, requireSquare } from "./shape.js";

/** Solves a x = b. Null when a is not finite, or singular whatever the units of its rows and columns. */
export function solve(a: Matrix, b: Matrix, out?: Matrix): Matrix | null {
  requireSquare("solve", a);
  if (a.rows !== b.rows) throw mismatch("solve", a, b);
  const factors = luFactors(a);
  if (!factors) return null;
  const { lu, order, rowScales, colScales } = factors;
  const result = output("solve", b.rows, b.cols, out);
  requireDistinct("solve", result.data, b.data);
  const { rows: size, cols, data: x } = result;
  for (let j = 0; j < cols; j++) {
    for (let i = 0; i < size; i++) {
      let sum = b.data[order[i] * cols + j] * rowScales[order[i]];
      for (let k = 0; k < i; k++) sum -= lu[i * size + k] * x[k * cols + j];
      x[i * cols + j] = sum;
    }
    for (let i = size - 1; i >= 0; i--) {
      let sum = x[i * cols + j];
      for (let k = i + 1; k < size; k++) sum -= lu[i * size + k] * x[k * cols + j];
      x[i * cols + j] = sum / lu[i * size + i];
    }
    for (let i = 0; i < size; i++) x[i * cols + j] *= colScales[i];
  }
  return result;
}

/** Null in the same cases as `solve`. */
export function inverse(a: Matrix): Matrix | null {
  requireSquare("inverse", a);
  return solve(a, identity(a.rows));
}

/** log |det a|: minus infinity when a is singular, and NaN when it is not finite. */
export function logAbsDeterminant(a: Matrix): number {
  requireSquare("logAbsDeterminant", a);
  const factors = luFactors(a);
  if (!factors) return a.data.every(Number.isFinite) ? Number.NEGATIVE_INFINITY : Number.NaN;
  const { lu, rowScales, colScales } = factors;
  let sum = 0;
  for (let i = 0; i < a.rows; i++) sum += Math.log(Math.abs(lu[i * a.rows + i]) / colScales[i] / rowScales[i]);
  return sum;
}
