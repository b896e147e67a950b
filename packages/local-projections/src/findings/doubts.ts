import { describePValue, quote, type Warning } from "@shockwise/core";
import { chiSquaredSurvival } from "@shockwise/distributions";
import { fitKClass, leverageWarnings } from "@shockwise/regression";
import type { Projection, Stage } from "../projection/project";
import type { Model } from "../sample/model";
import { surpriseWarnings } from "./outliers";
import { stateSystem } from "./state-system";

const SIZE = 0.01;
const MOST_AUTOCORRELATIONS = 4;

/** Outliers among the one-step surprises, at every date that some row has as t or as t + h. */
function outliers(model: Model, paths: Projection[][]): Warning[] {
  const { responses, excluded } = model;
  const used = new Set<number>();
  for (const [h, { stage }] of paths[0].entries()) for (const t of stage.rows) used.add(t + h);
  const dates = Int32Array.from(used)
    .sort()
    .filter((t) => !excluded.includes(t) && responses.every(({ values }) => !Number.isNaN(values[t])));
  return surpriseWarnings(model, dates);
}

/** Late events drop out at long horizons, so the last horizon is judged as well as the first. */
function leverage(model: Model, stages: Stage[]): Warning[] {
  const remedy = `Compare a fit that has those dates in "exclude", and treat borderline results as undecided.`;
  for (const stage of stages) {
    for (const state of stage.regressors.columns.keys()) {
      const system = stateSystem(model, stage, state);
      const fit = fitKClass(system, model.instruments.length > 0 ? 1 : 0);
      const found = leverageWarnings(system, stage.errors, fit, {
        labelOf: (i) => model.labels[stage.rows[i]],
        remedy,
      });
      if (found.length > 0) return found;
    }
  }
  return [];
}

/** White's errors need a shock that its own past does not predict. The test is Box and Pierce's, robust to changing variance. */
function predictableShock({ impulse, instruments }: Model, { rows, errors, regressors }: Stage): Warning[] {
  if (errors.kind === "hac") return [];
  const shock = new Float64Array(rows[rows.length - 1] + 1);
  for (const fitted of regressors.fitted) for (const [i, t] of rows.entries()) shock[t] += fitted[i];
  let statistic = 0;
  for (let lag = 1; lag <= MOST_AUTOCORRELATIONS; lag++) {
    const products = shock.subarray(lag).map((value, t) => value * shock[t]);
    statistic += products.reduce((a, b) => a + b, 0) ** 2 / products.reduce((a, b) => a + b * b, 0) || 0;
  }
  const pValue = chiSquaredSurvival(statistic, MOST_AUTOCORRELATIONS);
  if (pValue >= SIZE) return [];
  const subject = instruments.length > 0 ? `the instrumented part of ${quote(impulse.name)}` : quote(impulse.name);
  return [
    {
      code: "predictable-shock",
      message: `Given the controls, ${subject} is still autocorrelated (${describePValue(pValue)}). White's errors do not allow for that, and the responses mix in those to neighbouring shocks.`,
      remedy: `Add ${instruments.length > 0 ? "the instruments" : "it"} to "controls", use more lags, or set "covariance" to "hac".`,
      value: pValue,
    },
  ];
}

/** The warnings `outliers`, `high-leverage` and `predictable-shock`. */
export function doubts(model: Model, paths: Projection[][]): Warning[] {
  const ends = [...new Set(paths.flatMap((path) => [path[0].stage, path[path.length - 1].stage]))];
  return [...outliers(model, paths), ...leverage(model, ends), ...predictableShock(model, ends[0])];
}
