import { fromColumns, leastSquares } from "@shockwise/linalg";

/**
 * The residuals of one series on its own lags, with an intercept for each of `seasons`. Minnesota priors take their
 * scales from these. Undefined when the regressors are collinear.
 */
export function autoregressionResiduals(values: Float64Array, lags: number, seasons = 1): Float64Array | undefined {
  const lagged = (lag: number): Float64Array => values.subarray(lags - lag, values.length - lag);
  const regressors = [
    ...Array.from({ length: seasons }, (_, season) => lagged(0).map((_, t) => Number(t % seasons === season))),
    ...Array.from({ length: lags }, (_, lag) => lagged(lag + 1)),
  ];
  return leastSquares(fromColumns(regressors), fromColumns([lagged(0)]))?.residuals.data;
}
