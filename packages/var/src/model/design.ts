import type { Matrix } from "@shockwise/linalg";

export type Deterministic = "none" | "const" | "trend" | "const+trend";

/** A regressor that is not a lag, with a value for every row, presample included. */
export interface FixedRegressor {
  name: string;
  values: Float64Array;
}

/** The trend counts rows from 1 at the start of the presample, as in R's vars. */
export function deterministicTerms(deterministic: Deterministic, rows: number): FixedRegressor[] {
  const terms = [
    { name: "const", values: new Float64Array(rows).fill(1) },
    { name: "trend", values: Float64Array.from({ length: rows }, (_, t) => t + 1) },
  ];
  return terms.filter(({ name }) => deterministic.includes(name));
}

/** `gap.l1`, `infl.l1`, `gap.l2`, ... */
export function lagNames(variables: readonly string[], lags: number): string[] {
  return Array.from({ length: lags }, (_, lag) => variables.map((name) => `${name}.l${lag + 1}`)).flat();
}

/** Writes the lags of `series`, whose first `lags` rows are the presample, into the first columns of `regressors`. */
export function fillLags(series: Matrix, lags: number, regressors: Matrix): void {
  const n = series.cols;
  const { rows, cols, data } = regressors;
  for (let t = 0; t < rows; t++) {
    for (let lag = 1; lag <= lags; lag++) {
      const source = (t + lags - lag) * n;
      const target = t * cols + (lag - 1) * n;
      for (let i = 0; i < n; i++) data[target + i] = series.data[source + i];
    }
  }
}
