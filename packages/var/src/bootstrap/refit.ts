import {
  cholesky,
  choleskySolve,
  crossProduct,
  gram,
  leastSquares,
  type Matrix,
  multiply,
  scale,
  subtract,
  transpose,
  zeros,
} from "@shockwise/linalg";

/** Below this share of a regressor's sum of squares left unexplained, the normal equations keep under six digits. */
const leastPivotShare = 1e-10;

export interface Refit {
  coefficients: Matrix;
  residuals: Matrix;
  covariance: Matrix;
}

function isWellConditioned(factor: Matrix, moments: Matrix): boolean {
  for (let cell = 0; cell < factor.data.length; cell += factor.cols + 1) {
    if (factor.data[cell] ** 2 < leastPivotShare * moments.data[cell]) return false;
  }
  return true;
}

/**
 * Least squares for many samples of one shape, into matrices that each call reuses. It solves the normal equations,
 * and falls back on QR when they lose too many digits. The result is null if the regressors are collinear.
 */
export function createRefitter(rows: number, k: number, n: number): (x: Matrix, y: Matrix) => Refit | null {
  const moments = zeros(k, k);
  const factor = zeros(k, k);
  const slopes = zeros(k, n);
  const refit = { coefficients: zeros(n, k), residuals: zeros(rows, n), covariance: zeros(n, n) };
  return (x, y) => {
    if (cholesky(gram(x, undefined, moments), factor) && isWellConditioned(factor, moments)) {
      choleskySolve(factor, crossProduct(x, y, slopes), slopes);
    } else {
      const solution = leastSquares(x, y);
      if (!solution) return null;
      slopes.data.set(solution.coefficients.data);
    }
    transpose(slopes, refit.coefficients);
    subtract(y, multiply(x, slopes, refit.residuals), refit.residuals);
    scale(gram(refit.residuals, undefined, refit.covariance), 1 / (rows - k), refit.covariance);
    return refit;
  };
}
