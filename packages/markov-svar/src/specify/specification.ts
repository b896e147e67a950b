import type { Frame } from "@shockwise/core";
import { column } from "@shockwise/linalg";
import type { RunInputs } from "@shockwise/mcmc";
import {
  chooseShockNames,
  equationData,
  equationPrecision,
  equationUnits,
  excludedPositions,
  fittedPart,
  freeElements,
  lagSample,
  matchVariables,
  residualScales,
  scaleLagsFor,
  selectVarSeries,
  type VarSample,
} from "@shockwise/structural";
import type { Model } from "../model/model";
import { type Hyperparameters, markovSvarSchema, outputOptions, type Settings } from "../options";
import { specifyVolatility, type Volatility } from "./volatility";

/** A model, and how it relates to the user's data. */
export interface Specification {
  sample: VarSample;
  lags: number;
  model: Model;
  volatility: Volatility;
  /** What each column of the model's data was divided by. */
  units: number[];
  hyperparameters: Required<Hyperparameters>;
  shocks: string[];
  inputs: RunInputs;
}

function inputsOf(sample: VarSample, { process }: Volatility, options: Settings): RunInputs {
  const { variables, series, fixed, exogenous, timeline } = sample;
  const columns: RunInputs["columns"][number][] = [
    ...variables.map((name, j) => [name, column(series, j)] as const),
    ...fixed.slice(fixed.length - exogenous.length).map(({ name, values }) => [name, values] as const),
  ];
  if (options.regimeColumn !== undefined && process.kind === "known")
    columns.push([options.regimeColumn, process.path]);
  return { columns, labels: timeline.labels, options, schema: markovSvarSchema, mayChange: outputOptions };
}

/** The options that the data settled. */
export function resolvedOptions({ volatility, hyperparameters }: Specification): Record<string, unknown> {
  return { volatility: volatility.name, regimes: volatility.regimes, hyperparameters };
}

/** `fixedScales` stand in for the residual SDs, so that the prior owes nothing to the data. */
export function specify(frame: Frame, settings: Settings, fixedScales?: number[]): Specification {
  const sample = lagSample(selectVarSeries(frame, settings), settings.lags);
  const free = freeElements(settings.restrictions, settings.variables);
  const isScaled = settings.prior === "scaled";
  const hyperparameters = {
    ...settings.hyperparameters,
    crossTightness: settings.hyperparameters.crossTightness ?? (isScaled ? 1 : 0.1),
    scaleLags: scaleLagsFor(sample, settings.hyperparameters.scaleLags),
  };
  const volatility = specifyVolatility(frame, sample, settings, hyperparameters);
  const scales = fixedScales ?? residualScales(sample, hyperparameters.scaleLags);
  const ones = scales.map(() => 1);
  const units = equationUnits(sample, isScaled ? scales : ones);
  // A chain of regimes steps through excluded dates. Other regimes can leave them out.
  const isChain = volatility.process.kind === "ergodic" || volatility.process.kind === "first";
  const skipped = isChain && sample.fitted ? excludedPositions(sample) : undefined;
  const data = equationData(skipped ? sample : { ...sample, ...fittedPart(sample) }, units);
  for (const t of skipped ?? []) data.data.fill(0, t * data.cols, (t + 1) * data.cols);
  const model = {
    size: free.length,
    regressors: sample.regressors.cols,
    regimes: volatility.regimes,
    data,
    skipped,
    free,
    precision: equationPrecision(sample, isScaled ? ones : scales, hyperparameters),
    variancePrior: { df: hyperparameters.varianceDf, scale: hyperparameters.varianceScale },
    process: volatility.process,
  };
  // By default a shock is named after its equation's own variable.
  const ownVariables = matchVariables(free).own.map((variable) => sample.variables[variable]);
  const shocks = chooseShockNames(ownVariables, settings.shockNames);
  const resolve = (options: Settings): object => resolvedOptions(specify(frame, options, fixedScales));
  const inputs = { ...inputsOf(sample, volatility, settings), resolve };
  return { sample, lags: sample.lags, model, volatility, units, hyperparameters, shocks, inputs };
}
