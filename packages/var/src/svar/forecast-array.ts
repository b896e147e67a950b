import { type LabelledArray, labelledArray, numberLabels, type ReducedForm } from "@shockwise/core";
import { normalQuantile } from "@shockwise/distributions";
import type { Matrix } from "@shockwise/linalg";
import { forecastPath } from "../dynamics/forecast";
import { impulseResponses } from "../dynamics/responses";
import { covarianceFactor } from "../dynamics/shocks";
import { forecastErrorVariances } from "../dynamics/variance-shares";
import { describeFuture } from "../model/future";
import type { VarSample } from "../model/sample";

/** `future` holds the regressors that are not lags, a row for each step. */
export function forecastArray(sample: VarSample, model: ReducedForm, future: Matrix, level: number): LabelledArray {
  const steps = future.rows;
  const { data: path } = forecastPath(sample, model.coefficients, future);
  const variances = forecastErrorVariances(
    impulseResponses(model, covarianceFactor(model), steps),
    sample.variables.length,
    steps,
  );
  const stdErrors = variances.map(Math.sqrt);
  const limit = (tail: number): Float64Array =>
    path.map((value, cell) => value + normalQuantile(tail) * stdErrors[cell]);
  return labelledArray({ step: numberLabels(1, steps), variable: sample.variables }, path, {
    title: "Forecasts",
    description: `For ${describeFuture(sample, steps)}. The intervals assume normal errors with the sample's covariance, and take the coefficients as known.`,
    prominence: "headline",
    figure: { kind: "line", x: "step" },
    stdErrors,
    bands: [{ level, lower: limit((1 - level) / 2), upper: limit((1 + level) / 2) }],
  });
}
