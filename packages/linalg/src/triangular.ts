import { transpose } from "./arithmetic.js";
import { gram } from "./cross-product.js";
import { identity, type Matrix } from "./matrix.js";
import { requireSquare } from "./shape.js";
import { solveLower, solveLowerTransposed } from "./substitution.js";

/** Solves l l'x = b. `out` may be b. */
export function choleskySolve(l: Matrix, b: Matrix, out?: Matrix): Matrix {
  const half = solveLower(l, b, out);
  return solveLowerTransposed(l, half, half);
}

/** The inverse of l l'. */
export function choleskyInverse(l: Matrix): Matrix {
  requireSquare("choleskyInverse", l);
  const inverse = identity(l.rows);
  return gram(solveLower(l, inverse, inverse));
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
