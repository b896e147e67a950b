import { cholesky, type Matrix, solveLower, symmetricEigen, transpose } from "@shockwise/linalg";

/** l^-1 a l'^-1, for symmetric a. */
export function whiten(a: Matrix, l: Matrix): Matrix {
  return solveLower(l, transpose(solveLower(l, a)));
}

/** The least of v'(explained)v / v'(total)v over all v. NaN if `total` is singular. */
export function leastShare(explained: Matrix, total: Matrix): number {
  const root = cholesky(total);
  return root ? Math.max(0, symmetricEigen(whiten(explained, root)).values[total.rows - 1]) : Number.NaN;
}
