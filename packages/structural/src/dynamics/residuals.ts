import { type Matrix, outerProduct, subtract } from "@shockwise/linalg";

/** A view of the rows from `first` up to `end`. */
export function rowsOf({ cols, data }: Matrix, first: number, end: number): Matrix {
  return { rows: end - first, cols, data: data.subarray(first * cols, end * cols) };
}

/** What a VAR with these coefficients leaves of the data. */
export function residualsOf(
  { outcomes, regressors }: { outcomes: Matrix; regressors: Matrix },
  coefficients: Matrix,
): Matrix {
  const fitted = outerProduct(regressors, coefficients);
  return subtract(outcomes, fitted, fitted);
}
