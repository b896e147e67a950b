import { block, type Matrix, outerProduct, zeros } from "@shockwise/linalg";
import { runRecursion } from "@shockwise/linalg/internal";
import type { Dynamics } from "./lag-polynomial";

/**
 * Runs a VAR forward in place. The first `lags` rows of `series` hold the starting values, and each later row holds
 * everything that drives that date apart from the lags: residuals, deterministic terms and exogenous effects.
 */
export function propagate({ coefficients, lags }: Dynamics, series: Matrix): Matrix {
  return runRecursion(coefficients, lags, series);
}

/** A VAR with the regressors that it was fitted to: lags first, then deterministic terms and exogenous columns. */
export interface FittedDynamics extends Dynamics {
  readonly regressors: Matrix;
}

/** The rows before the sample, oldest first, read back from the first row of lags. */
export function presampleOf({ regressors, coefficients, lags }: FittedDynamics): Matrix {
  const n = coefficients.rows;
  const presample = zeros(lags, n);
  for (let lag = 0; lag < lags; lag++) {
    presample.data.set(regressors.data.subarray(lag * n, (lag + 1) * n), (lags - 1 - lag) * n);
  }
  return presample;
}

/** T x N: what the regressors from `first` up to `end` add to each equation. By default, all that are not lags. */
export function fixedEffects(
  { regressors, coefficients, lags }: FittedDynamics,
  first: number = coefficients.rows * lags,
  end: number = coefficients.cols,
): Matrix {
  const part = (matrix: Matrix): Matrix => block(matrix, 0, matrix.rows, first, end);
  return outerProduct(part(regressors), part(coefficients));
}

/** The path that `drivers` cause, a row for each of theirs, from the rows in `start` or else from zero. */
export function pathOf(dynamics: Dynamics, drivers: Matrix, start?: Matrix): Matrix {
  const { rows, cols } = drivers;
  const series = zeros(dynamics.lags + rows, cols);
  if (start) series.data.set(start.data);
  series.data.set(drivers.data, dynamics.lags * cols);
  return { rows, cols, data: propagate(dynamics, series).data.subarray(dynamics.lags * cols) };
}
