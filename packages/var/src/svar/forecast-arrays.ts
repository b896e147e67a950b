import { type LabelledArray, labelledArray, numberLabels } from "@shockwise/core";
import { normalQuantile } from "@shockwise/distributions";
import type { Matrix } from "@shockwise/linalg";
import { forecastPath } from "../dynamics/forecast";
import { impulseResponses } from "../dynamics/responses";
import { covarianceFactor } from "../dynamics/shocks";
import { forecastErrorVariances } from "../dynamics/variance-shares";
import { describeFuture, futureDates } from "../model/future";
import type { VarSample } from "../model/sample";
import type { IdentifiedVar } from "./identify";

const fewestPastRows = 20;

/** Forecast-error variances [step, variable] when the shocks' own, which are steps x N, change from step to step. */
function changingErrorVariances(responses: Float64Array, { rows: steps, cols: n, data }: Matrix): Float64Array {
  return new Float64Array(steps * n).map((_, cell) => {
    const step = Math.floor(cell / n);
    let sum = 0;
    for (let h = 0; h <= step; h++) {
      for (let s = 0; s < n; s++) sum += responses[(h * n + (cell % n)) * n + s] ** 2 * data[(step - h) * n + s];
    }
    return sum;
  });
}

/** The forecasts as a table, and as a figure after the last of the data. `future` holds the regressors that are not lags. */
export function forecastArrays(
  sample: VarSample,
  { model, structural, scheme, schemeOptions }: IdentifiedVar,
  future: Matrix,
  level: number,
): Record<string, LabelledArray> {
  const { variables: variable, outcomes, timeline } = sample;
  const steps = future.rows;
  const { data: path } = forecastPath(sample, model.coefficients, future);
  const ofShocks = scheme.futureVariances?.(model, structural, schemeOptions, steps);
  const variances = ofShocks
    ? changingErrorVariances(impulseResponses(model, structural.impact, steps), ofShocks)
    : forecastErrorVariances(impulseResponses(model, covarianceFactor(model), steps), variable.length, steps);
  const stdErrors = variances.map(Math.sqrt);
  const [lower, upper] = [(1 - level) / 2, (1 + level) / 2].map((tail) =>
    path.map((value, cell) => value + normalQuantile(tail) * stdErrors[cell]),
  );
  const spread = ofShocks
    ? "the variances that the model expects at the sample's end"
    : "the whole sample's covariance";

  const pastRows = Math.min(outcomes.rows, Math.max(fewestPastRows, 2 * steps));
  const afterData = (values: Float64Array): number[] => [
    ...outcomes.data.subarray(-pastRows * outcomes.cols),
    ...values,
  ];
  const dates = futureDates(sample, steps);
  const [x, along] = dates
    ? ["date", [...timeline.labels.slice(-pastRows), ...dates]]
    : ["step", numberLabels(1 - pastRows, steps)];
  return {
    outlook: labelledArray({ [x]: along, variable }, afterData(path), {
      title: "Recent data and forecasts",
      description: `The data end at ${timeline.labels.at(-1)}, where the band begins.`,
      prominence: "headline",
      figure: { kind: "line", x },
      bands: [{ level, lower: afterData(lower), upper: afterData(upper) }],
    }),
    forecast: labelledArray({ step: numberLabels(1, steps), variable }, path, {
      title: "Forecasts",
      description: `For ${describeFuture(sample, steps)}. The intervals assume normal errors with ${spread}, and take the coefficients as known.`,
      prominence: "headline",
      figure: { kind: "table", x: "step" },
      stdErrors,
      bands: [{ level, lower, upper }],
    }),
  };
}
