import type { Frame } from "@shockwise/core";
import { mean } from "@shockwise/distributions";
import { column, type Matrix } from "@shockwise/linalg";
import type { RunInputs } from "@shockwise/mcmc";
import {
  chooseShockNames,
  equationData,
  equationPrecision,
  equationUnits,
  excludedPositions,
  fittedValues,
  freeElements,
  lagSample,
  matchVariables,
  residualScales,
  scaleLagsFor,
  selectVarSeries,
  type VarSample,
} from "@shockwise/structural";
import type { Model } from "./model";
import { outputOptions, type Settings, svSvarSchema } from "./options";

/** A model, and how it relates to the user's data. */
export interface Specification {
  sample: VarSample;
  lags: number;
  model: Model;
  /** What each column of the model's data was divided by. */
  units: number[];
  shocks: string[];
  /** The options that the data settled. */
  resolved: Pick<Settings, "hyperparameters">;
  inputs: RunInputs;
}

/** With the default mean, rho has the prior of Kim, Shephard and Chib (1998). */
const upperShape = 1.5;

/** Subtracts each regressor's mean in place, if a constant can make up for it. */
function centre(data: Matrix, sample: VarSample): Model["centring"] {
  const constant = sample.regressorNames.indexOf("const");
  if (constant < 0) return undefined;
  const means = Float64Array.from(sample.regressorNames, (_, j) =>
    j === constant ? 0 : mean(fittedValues(sample, column(data, j))),
  );
  for (let t = 0; t < data.rows; t++) for (let j = 0; j < means.length; j++) data.data[t * data.cols + j] -= means[j];
  return { constant, means };
}

/** With `fixedScales` in place of the residual SDs, nothing is centred either, so the prior owes nothing to the data. */
export function specify(frame: Frame, settings: Settings, fixedScales?: number[]): Specification {
  const sample = lagSample(selectVarSeries(frame, settings), settings.lags);
  const { variables, series, fixed, exogenous, timeline } = sample;
  const free = freeElements(settings.restrictions, settings.variables);
  const hyperparameters = {
    ...settings.hyperparameters,
    scaleLags: scaleLagsFor(sample, settings.hyperparameters.scaleLags),
  };
  const { volatilityScale, persistenceMean, levelSd, dfMean } = hyperparameters;
  const units = equationUnits(sample, fixedScales ?? residualScales(sample, hyperparameters.scaleLags));
  const data = equationData(sample, units);
  const centring = fixedScales ? undefined : centre(data, sample);
  const skipped = excludedPositions(sample);
  for (const t of skipped) data.data.fill(0, t * data.cols, (t + 1) * data.cols);
  const model: Model = {
    size: free.length,
    regressors: sample.regressors.cols,
    data,
    skipped,
    free,
    // Every equation has the same prior, so the order of the variables does not matter.
    precision: equationPrecision(
      sample,
      variables.map(() => 1),
      { ...hyperparameters, crossTightness: 1 },
    ),
    volatilityPrior: {
      scale: volatilityScale,
      levelSd,
      persistence: [(upperShape * (1 + persistenceMean)) / (1 - persistenceMean), upperShape],
    },
    dfScale: settings.tails === "student-t" ? (dfMean - 2) / 2 : undefined,
    centring,
  };
  const inputs = {
    columns: [
      ...variables.map((name, j) => [name, column(series, j)] as const),
      ...fixed.slice(fixed.length - exogenous.length).map(({ name, values }) => [name, values] as const),
    ],
    labels: timeline.labels,
    options: settings,
    schema: svSvarSchema,
    mayChange: outputOptions,
    resolve: (options: Settings) => specify(frame, options, fixedScales).resolved,
  };
  // By default a shock is named after its equation's own variable.
  const shocks = chooseShockNames(
    matchVariables(free).own.map((variable) => variables[variable]),
    settings.shockNames,
  );
  return { sample, lags: sample.lags, model, units, shocks, resolved: { hyperparameters }, inputs };
}
