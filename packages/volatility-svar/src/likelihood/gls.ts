import { cholesky, choleskySolve, type Matrix, zeros } from "@shockwise/linalg";

/**
 * Given the impact matrix and the variances, GLS falls apart into one weighted regression for each shock. From the
 * weighted moments of K regressors and N residuals, this gives the K + N numbers that turn those columns into the
 * shock's own residual: minus its coefficients, then `row`. The result is reused by the next call.
 */
export function createShockRegression(
  k: number,
  n: number,
): (moments: Matrix, row: Float64Array) => Float64Array | null {
  const [normal, factor, right] = [zeros(k, k), zeros(k, k), zeros(k, 1)];
  const combination = new Float64Array(k + n);
  return ({ data }, row) => {
    for (let i = 0; i < k; i++) {
      const first = i * (k + n);
      for (let j = 0; j <= i; j++) normal.data[i * k + j] = data[first + j];
      let sum = 0;
      for (let j = 0; j < n; j++) sum -= data[first + k + j] * row[j];
      right.data[i] = sum;
    }
    if (!cholesky(normal, factor)) return null;
    combination.set(choleskySolve(factor, right, right).data);
    combination.set(row, k);
    return combination;
  };
}
