import { transpose } from "./arithmetic.js";
import { gram } from "./cross-product.js";
import { type Matrix, zeros } from "./matrix.js";
import { mismatch, output, requireDistinct, requireSquare } from "./shape.js";

/** Solves l x = b for lower triangular l. `out` may be b. */
export function solveLower(l: Matrix, b: Matrix, out?: Matrix): Matrix {
  const result = solution("solveLower", l, b, out);
  const { rows, cols, data: x } = result;
  const factor = l.data;
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) {
      let sum = b.data[i * cols + j];
      for (let k = 0; k < i; k++) sum -= factor[i * rows + k] * x[k * cols + j];
      x[i * cols + j] = sum / factor[i * rows + i];
    }
  }
  return result;
}

/** Solves l'x = b for lower triangular l. `out` may be b. */
export function solveLowerTransposed(l: Matrix, b: Matrix, out?: Matrix): Matrix {
  const result = solution("solveLowerTransposed", l, b, out);
  const { rows, cols, data: x } = result;
  const factor = l.data;
  for (let i = rows - 1; i >= 0; i--) {
    for (let j = 0; j < cols; j++) {
      let sum = b.data[i * cols + j];
      for (let k = i + 1; k < rows; k++) sum -= factor[k * rows + i] * x[k * cols + j];
      x[i * cols + j] = sum / factor[i * rows + i];
    }
  }
  return result;
}

/** Solves l l'x = b. `out` may be b. */
export function choleskySolve(l: Matrix, b: Matrix, out?: Matrix): Matrix {
  const half = solveLower(l, b, out);
  return solveLowerTransposed(l, half, half);
}

/** The inverse of l l'. */
export function choleskyInverse(l: Matrix): Matrix {
  requireSquare("choleskyInverse", l);
  const { rows: size, data: factor } = l;
  const inverse = zeros(size, size);
  const x = inverse.data;
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = i === j ? 1 : 0;
      for (let k = j; k < i; k++) sum -= factor[i * size + k] * x[k * size + j];
      x[i * size + j] = sum / factor[i * size + i];
    }
  }
  return gram(inverse);
}

/** The inverse of r'r for upper triangular r: (x'x)^-1, when r is the factor of x. */
export function inverseGramOfFactor(r: Matrix): Matrix {
  return choleskyInverse(transpose(r));
}

/** The log determinant of l l'. */
export function choleskyLogDeterminant(l: Matrix): number {
  requireSquare("choleskyLogDeterminant", l);
  let sum = 0;
  for (let i = 0; i < l.rows; i++) sum += Math.log(Math.abs(l.data[i * l.cols + i]));
  return 2 * sum;
}

function solution(operation: string, l: Matrix, b: Matrix, out?: Matrix): Matrix {
  requireSquare(operation, l);
  if (l.rows !== b.rows) throw mismatch(operation, l, b);
  const result = output(operation, b.rows, b.cols, out);
  requireDistinct(operation, result.data, l.data);
  return result;
}
