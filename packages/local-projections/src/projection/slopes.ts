import { dot, fromColumns, inverseGramOfFactor, leastSquares, multiply, subtract, toColumns } from "@shockwise/linalg";
import { correlatedSums, type ErrorModel } from "@shockwise/regression";
import { overlapOf, type Shortfall } from "./bias";
import { dropRounding } from "./partial-out";

/** The regressors of one horizon, free of the controls. Each slope is its `influence` times the outcome. */
export interface Regressors {
  columns: Float64Array[];
  /** Their fit on the instruments, or themselves. */
  fitted: Float64Array[];
  influence: Float64Array[];
}

/** Least squares, or 2SLS if there are instruments. Undefined if these rows do not identify the slopes. */
export function prepareRegressors(columns: Float64Array[], instruments: Float64Array[] = []): Regressors | undefined {
  const x = fromColumns(columns);
  const firstStage = instruments.length > 0 ? leastSquares(fromColumns(instruments), x) : undefined;
  if (firstStage === null) return undefined;
  const fitted = firstStage ? subtract(x, firstStage.residuals) : x;
  const factor = leastSquares(fitted, x)?.factor;
  if (!factor) return undefined;
  return { columns, fitted: toColumns(fitted), influence: toColumns(multiply(fitted, inverseGramOfFactor(factor))) };
}

export interface Slopes {
  estimates: number[];
  residuals: Float64Array;
  /** Each row's part in each slope's error, scaled so that their products sum to the slopes' covariance. */
  scores: Float64Array[];
  /** By how much the correction for bias has raised each slope's variance. */
  factors: number[];
  /** Of Student's t, for bands and tests. */
  df: number;
}

/** The regression of one horizon, but for its outcome. */
export interface Regression {
  h: number;
  rows: Int32Array;
  regressors: Regressors;
  errors: ErrorModel;
  /** The rows less all coefficients, those of the controls included. */
  df: number;
  /** Empty where there is no correction for bias. */
  corrections: readonly Shortfall[];
}

export function fitSlopes({ h, rows, regressors, errors, df, corrections }: Regression, outcome: Float64Array): Slopes {
  const { columns, influence } = regressors;
  const estimates = influence.map((weights) => dot(weights, outcome));
  const residuals = outcome.slice();
  for (const [j, values] of columns.entries()) {
    for (let t = 0; t < residuals.length; t++) residuals[t] -= estimates[j] * values[t];
  }
  dropRounding(residuals, dot(outcome, outcome));
  const overlap = overlapOf(residuals, rows, h, corrections);
  const factors = influence.map((_, j) => overlap.factors[j % overlap.factors.length]);
  const scores = influence.map((weights, j) => {
    const scale = Math.sqrt(factors[j] * (errors.kind === "hc1" ? rows.length / df : 1));
    const own = new Float64Array(weights.length);
    for (let t = 0; t < own.length; t++) own[t] = scale * weights[t] * residuals[t];
    return own;
  });
  return { estimates, residuals, scores, factors, df: Math.ceil(df / overlap.rowsPerDegree) };
}

export const stdErrorOf = (scores: Float64Array, errors: ErrorModel): number =>
  Math.sqrt(Math.max(0, dot(scores, correlatedSums(errors, scores))));

/** Newey and West's errors go by the dates, so rows on either side of a hole are not taken for neighbours. */
export function errorsAt(h: number, rows: Int32Array, covariance: "hc1" | "hac", hacLags = h + 1): ErrorModel {
  if (covariance === "hc1") return { kind: covariance };
  return { kind: covariance, lags: hacLags, periods: rows.map((t) => t - rows[0]) };
}
