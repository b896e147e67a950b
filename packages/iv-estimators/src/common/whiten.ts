import { cholesky, type Matrix, solveLower, symmetricEigen, transpose, triangularFactor } from "@shockwise/linalg";

/** l^-1 a l'^-1, for symmetric a. */
export function whiten(a: Matrix, l: Matrix): Matrix {
  return solveLower(l, transpose(solveLower(l, a)));
}

/** The least of v'(explained)v / v'(total)v over all v. NaN if `total` is singular. */
export function leastShare(explained: Matrix, total: Matrix): number {
  const root = cholesky(total);
  return root ? Math.max(0, symmetricEigen(whiten(explained, root)).values[total.rows - 1]) : Number.NaN;
}

/** x r^-1, where r is the triangular factor of `measured`. By default that makes the columns of x orthonormal in turn. */
export function orthonormalise(x: Matrix, measured: Matrix = x): Matrix {
  return transpose(solveLower(transpose(triangularFactor(measured)), transpose(x)));
}
