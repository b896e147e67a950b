import type { ReducedForm } from "@shockwise/core";
import {
  diagonal,
  diagonalMatrix,
  gram,
  type Matrix,
  multiply,
  solveLower,
  solveLowerTransposed,
  transpose,
} from "@shockwise/linalg";
import { triangularFactor } from "@shockwise/linalg/internal";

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

/** Orthonormal columns that span the regressors, so that weighted normal equations stay well conditioned. */
export interface RegressorBasis {
  /** T x K. */
  columns: Matrix;
  /** From K x N coefficients on the basis to those on the regressors. */
  toRegressors(coefficients: Matrix): Matrix;
}

export function regressorBasis({ regressors }: ReducedForm): RegressorBasis {
  const lower = transpose(triangularFactor(regressors));
  return {
    columns: transpose(solveLower(lower, transpose(regressors))),
    toRegressors: (coefficients) => solveLowerTransposed(lower, coefficients),
  };
}
