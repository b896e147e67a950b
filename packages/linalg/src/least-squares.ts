import { subtract, transpose } from "./arithmetic.js";
import { firstDependentColumn } from "./collinearity.js";
import type { Matrix } from "./matrix.js";
import { multiply } from "./multiply.js";
import { block } from "./select.js";
import { mismatch } from "./shape.js";
import { solveLowerTransposed } from "./substitution.js";
import { joinedFactor } from "./triangular-factor.js";

export interface LeastSquaresFit {
  /** One row for each column of x, and one column for each column of y. */
  readonly coefficients: Matrix;
  readonly residuals: Matrix;
  /** The upper triangular r with r'r = x'x. */
  readonly factor: Matrix;
}

/** Regresses each column of y on x, by QR on scaled columns. Null exactly when `findCollinearity(x)` is not. */
export function leastSquares(x: Matrix, y: Matrix): LeastSquaresFit | null {
  if (x.rows !== y.rows) throw mismatch("leastSquares", x, y);
  const joined = joinedFactor([x, y]);
  const factor = block(joined, 0, x.cols, 0, x.cols);
  if (firstDependentColumn(factor, x.rows) >= 0) return null;
  const rotated = block(joined, 0, x.cols, x.cols, joined.cols);
  const coefficients = solveLowerTransposed(transpose(factor), rotated, rotated);
  const fitted = multiply(x, coefficients);
  return { coefficients, residuals: subtract(y, fitted, fitted), factor };
}
