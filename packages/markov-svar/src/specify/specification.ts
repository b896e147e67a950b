import type { Frame } from "@shockwise/core";
import { standardDeviation } from "@shockwise/distributions";
import { column, fromRows, type Matrix, zeros } from "@shockwise/linalg";
import type { RunInputs } from "@shockwise/mcmc";
import {
  chooseShockNames,
  excludedPositions,
  fittedPart,
  lagSample,
  selectVarSeries,
  type VarSample,
} from "@shockwise/structural";
import { matchVariables } from "../model/matching";
import { type Model, range } from "../model/model";
import { type Hyperparameters, markovSvarSchema, outputOptions, type Settings } from "../options";
import { freeElements } from "./restrictions";
import { residualScales, scaleLagsFor } from "./scales";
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

/** Equation 20, for variables whose residual SDs are `scales`. */
function priorPrecision(
  { lags, fixed }: VarSample,
  scales: readonly number[],
  prior: Required<Hyperparameters>,
): Matrix {
  const { tightness, crossTightness, exogenousTightness, structuralVariance } = prior;
  const deviations = scales.map((own, i) => [
    ...range(lags).flatMap((lag) =>
      scales.map((other, j) => (tightness / (lag + 1)) * (i === j ? 1 : (crossTightness * own) / other)),
    ),
    ...fixed.map(() => own * exogenousTightness),
    ...scales.map(() => Math.sqrt(structuralVariance)),
  ]);
  return fromRows(deviations.map((row) => row.map((deviation) => deviation ** -2)));
}

function modelData({ regressors, outcomes, lags }: VarSample, units: readonly number[]): Matrix {
  const { rows, cols: size } = outcomes;
  const count = regressors.cols;
  const data = zeros(rows, count + size);
  for (let t = 0; t < rows; t++) {
    for (let j = 0; j < count; j++) data.data[t * data.cols + j] = regressors.data[t * count + j] / units[j];
    for (let j = 0; j < size; j++) {
      const change = outcomes.data[t * size + j] - (lags > 0 ? regressors.data[t * count + j] : 0);
      data.data[t * data.cols + count + j] = change / units[count + j];
    }
  }
  return data;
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
  const variableUnits = isScaled ? scales : ones;
  // Only the constant has no spread.
  const fixedUnits = sample.fixed.map(({ values }) => standardDeviation(values) || 1);
  const units = [...range(sample.lags).flatMap(() => variableUnits), ...fixedUnits, ...variableUnits];
  // A chain of regimes steps through excluded dates. Other regimes can leave them out.
  const isChain = volatility.process.kind === "ergodic" || volatility.process.kind === "first";
  const skipped = isChain && sample.fitted ? excludedPositions(sample) : undefined;
  const data = modelData(skipped ? sample : { ...sample, ...fittedPart(sample) }, units);
  for (const t of skipped ?? []) data.data.fill(0, t * data.cols, (t + 1) * data.cols);
  const model = {
    size: free.length,
    regressors: sample.regressors.cols,
    regimes: volatility.regimes,
    data,
    skipped,
    free,
    precision: priorPrecision(sample, isScaled ? ones : scales, hyperparameters),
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
