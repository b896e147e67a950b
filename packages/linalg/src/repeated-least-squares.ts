import { subtract } from "./arithmetic.js";
import { cholesky } from "./cholesky.js";
import { crossProduct, gram } from "./cross-product.js";
import { type LeastSquaresFit, leastSquares } from "./least-squares.js";
import { type Matrix, zeros } from "./matrix.js";
import { multiply } from "./multiply.js";
import { choleskySolve } from "./triangular.js";

/** Below this share of a regressor's sum of squares left unexplained, the normal equations keep under six digits. */
const LEAST_PIVOT_SHARE = 1e-10;

function isWellConditioned(factor: Matrix, moments: Matrix): boolean {
  for (let cell = 0; cell < factor.data.length; cell += factor.cols + 1) {
    if (factor.data[cell] ** 2 < LEAST_PIVOT_SHARE * moments.data[cell]) return false;
  }
  return true;
}

/**
 * `leastSquares` for many samples of one shape, into matrices that the next call reuses. It takes the short cut of the
 * normal equations unless they lose too many digits.
 */
export function createRepeatedLeastSquares(
  rows: number,
  regressors: number,
  outcomes: number,
): (x: Matrix, y: Matrix) => Omit<LeastSquaresFit, "factor"> | null {
  const moments = zeros(regressors, regressors);
  const factor = zeros(regressors, regressors);
  const fit = { coefficients: zeros(regressors, outcomes), residuals: zeros(rows, outcomes) };
  const { coefficients, residuals } = fit;
  return (x, y) => {
    if (!(cholesky(gram(x, undefined, moments), factor) && isWellConditioned(factor, moments)))
      return leastSquares(x, y);
    choleskySolve(factor, crossProduct(x, y, coefficients), coefficients);
    subtract(y, multiply(x, coefficients, residuals), residuals);
    return fit;
  };
}
