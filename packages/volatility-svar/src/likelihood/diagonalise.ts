import { cholesky, identity, type Matrix, multiply, solveLower, symmetricEigen, transpose } from "@shockwise/linalg";

/** The B with first = B B' and second = B diag(ratios) B', which is the answer itself for two regimes without GLS. */
export function diagonaliseJointly(first: Matrix, second: Matrix): { impact: Matrix; ratios: Float64Array } {
  const factor = cholesky(first) ?? identity(first.rows);
  const { values, vectors } = symmetricEigen(solveLower(factor, transpose(solveLower(factor, second))));
  return { impact: multiply(factor, vectors), ratios: values };
}
