import { fromColumns, leastSquares } from "@shockwise/linalg";

/**
 * The residuals of one series on its own lags, with an intercept for each of `seasons`. Minnesota priors take their
 * scales from these. The `excluded` positions of `values` serve only as lags. Undefined when the regressors are collinear.
 */
export function autoregressionResiduals(
  values: Float64Array,
  lags: number,
  seasons = 1,
  excluded: ArrayLike<number> = [],
): Float64Array | undefined {
  const skipped = new Set(Array.from(excluded));
  const rows = [...values.keys()].filter((t) => t >= lags && !skipped.has(t));
  const lagged = (lag: number): number[] => rows.map((t) => values[t - lag]);
  const regressors = [
    ...Array.from({ length: seasons }, (_, season) => rows.map((t) => Number((t - lags) % seasons === season))),
    ...Array.from({ length: lags }, (_, lag) => lagged(lag + 1)),
  ];
  return leastSquares(fromColumns(regressors), fromColumns([lagged(0)]))?.residuals.data;
}
