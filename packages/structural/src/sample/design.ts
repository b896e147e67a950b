import type { Matrix } from "@shockwise/linalg";

export type Deterministic = "none" | "const" | "trend" | "const+trend";

/** A regressor that is not a lag, with a value for every row, presample included. */
export interface FixedRegressor {
  name: string;
  values: Float64Array;
}

/** The regressors that the date alone decides. */
export interface Calendar {
  deterministic: Deterministic;
  /** For seasonal dummies: the seasons in a year, and the season of the first row, from 0. */
  seasons?: { count: number; first: number };
}

/** As in R's vars, the trend counts rows from 1 at the start of the presample, and seasonal dummies are centred. */
export function deterministicTerms({ deterministic, seasons }: Calendar, rows: number): FixedRegressor[] {
  const term = (name: string, valueAt: (t: number) => number): FixedRegressor => ({
    name,
    values: Float64Array.from({ length: rows }, (_, t) => valueAt(t)),
  });
  const { count, first } = seasons ?? { count: 1, first: 0 };
  return [
    ...[term("const", () => 1), term("trend", (t) => t + 1)].filter(({ name }) => deterministic.includes(name)),
    ...Array.from({ length: count - 1 }, (_, season) =>
      term(`season${season + 1}`, (t) => Number((first + t) % count === season) - 1 / count),
    ),
  ];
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
