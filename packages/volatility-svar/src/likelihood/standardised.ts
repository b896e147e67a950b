import type { ReducedForm } from "@shockwise/core";
import { diagonal, diagonalMatrix, gram, type Matrix, multiply } from "@shockwise/linalg";

/** A VAR's residuals in units of their own SDs, which keeps the zeros of an impact matrix and frees a search of units. */
export interface Standardised {
  sd: Float64Array;
  /** T x N. */
  residuals: Matrix;
}

export function standardise({ residuals }: ReducedForm): Standardised {
  const sd = diagonal(gram(residuals)).map((squares) => Math.sqrt(squares / residuals.rows));
  return { sd, residuals: multiply(residuals, diagonalMatrix(sd.map((value) => 1 / value))) };
}
