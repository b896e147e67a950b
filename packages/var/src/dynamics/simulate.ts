import type { Matrix } from "@shockwise/linalg";
import type { Dynamics } from "./lag-polynomial";

/**
 * Runs a VAR forward in place. The first `lags` rows of `series` hold the starting values, and each later row holds
 * everything that drives that date apart from the lags: residuals, deterministic terms and exogenous effects.
 */
export function propagate({ coefficients, lags }: Dynamics, series: Matrix): Matrix {
  const { rows, cols: n, data } = series;
  const { cols: stride, data: slopes } = coefficients;
  for (let t = lags; t < rows; t++) {
    for (let i = 0; i < n; i++) {
      let sum = data[t * n + i];
      for (let lag = 0; lag < lags; lag++) {
        const row = i * stride + lag * n;
        const past = (t - 1 - lag) * n;
        for (let j = 0; j < n; j++) sum += slopes[row + j] * data[past + j];
      }
      data[t * n + i] = sum;
    }
  }
  return series;
}
