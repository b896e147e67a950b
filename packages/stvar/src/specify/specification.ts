import { type Frame, InputError } from "@shockwise/core";
import { correlation } from "@shockwise/distributions";
import { column, fromColumns, type Matrix } from "@shockwise/linalg";
import type { RunInputs } from "@shockwise/mcmc";
import { fittedPart, fittedValues } from "@shockwise/structural";
import type { Model } from "../model/model";
import { transitionPrior } from "../model/transition-prior";
import { outputOptions, type Settings, stvarSchema } from "../options";
import type { Pause } from "../pause";
import { publishedVariances, withScaledPrior } from "./priors";
import { type Sample, selectSample } from "./sample";
import { midpointFor, variableIndex } from "./transition";
import { inUnit, type Units, unitsOf } from "./units";

export interface Specification {
  sample: Sample;
  units: Units;
  model: Model;
  /** The model's regressors and transition variable at every date, where some are excluded. Simulated paths cross those. */
  whole?: Pick<Model, "regressors" | "z">;
  /** The options that the data settled. */
  resolved: Pick<Settings, "randomWalk" | "hyperparameters">;
  inputs: RunInputs;
}

/** The first autocorrelation above which the scaled prior centres a variable on a random walk. */
const persistent = 0.8;

function randomWalks(frame: Frame, sample: Sample, settings: Settings): boolean[] {
  const { variables } = sample;
  const { outcomes, regressors: lagged } = fittedPart({ ...sample, regressors: sample.lagged });
  const named = settings.randomWalk?.map((name) => variableIndex(frame, variables, name, "randomWalk"));
  return variables.map(
    (_, i) =>
      named?.includes(i) ??
      (settings.prior === "scaled" && correlation(column(outcomes, i), column(lagged, i)) > persistent),
  );
}

function fixedPart(
  z: Float64Array,
  { gamma, c, lowShare, regimeThreshold, heteroskedastic }: Settings,
): Model["fixed"] {
  const psi = heteroskedastic ? undefined : 0;
  if (lowShare === undefined) return { gamma, c, psi };
  if (gamma !== undefined && c === undefined)
    return { gamma, c: midpointFor(z, gamma, lowShare, regimeThreshold), psi };
  throw new InputError(`Option "lowShare" solves for c at a fixed gamma.`, `Give "gamma", and leave out "c".`, {
    option: "lowShare",
  });
}

function refuseTightness(given: Settings["hyperparameters"]): void {
  const key = (["tightness", "gapTightness"] as const).find((name) => given[name] !== undefined);
  if (!key) return;
  const option = `hyperparameters.${key}`;
  throw new InputError("The published prior has its own tightness.", `Leave out "${option}".`, { option });
}

function inputsOf(sample: Sample, options: Settings): RunInputs {
  const { variables, series, instruments, controls, exogenous, transition, timeline } = sample;
  const columns = [
    ...variables.map((name, j) => [name, column(series, j)] as const),
    ...[...instruments, ...controls].map((name, j) => [name, exogenous[j]] as const),
    // A modelled variable's average adds nothing to the columns above.
    ...(transition.rule ? [] : [[transition.column, transition.values] as const]),
  ];
  return { columns, labels: timeline.labels, options, schema: stvarSchema, mayChange: outputOptions(options) };
}

export async function specify(frame: Frame, settings: Settings, pause: Pause): Promise<Specification> {
  const { lags, kernel, stationarity: bound } = settings;
  const isPublished = settings.prior === "published";
  if (isPublished) refuseTightness(settings.hyperparameters);
  const sample = selectSample(frame, settings);
  const units = unitsOf(sample, settings);
  const { transition, variables } = sample;
  const convert = (matrix: Matrix): Float64Array[] =>
    Array.from({ length: matrix.cols }, (_, j) => inUnit(column(matrix, j), units.variables[j % variables.length]));
  const everyZ = inUnit(transition.values, { centre: transition.mean, scale: transition.sd });
  const everyRow = fromColumns([
    ...convert(sample.lagged),
    ...sample.exogenous.map((values, j) => inUnit(values, units.exogenous[j])),
    everyZ.map(() => 1),
  ]);
  const { outcomes, regressors } = fittedPart({
    ...sample,
    outcomes: fromColumns(convert(sample.outcomes)),
    regressors: everyRow,
  });
  const z = fittedValues(sample, everyZ);
  const walks = randomWalks(frame, sample, settings);
  const { centralShare = isPublished ? 0.4 : 0.8 } = settings.hyperparameters;
  const beliefs = { ...settings.hyperparameters, centralShare };
  const published: Model = {
    lags,
    outcomes,
    regressors,
    z,
    prior: {
      ownLag: Float64Array.from(walks, Number),
      variances: publishedVariances(units, lags),
      shrinksWithGamma: true,
      gapTightness: 1,
    },
    transitionPrior: transitionPrior(z, beliefs),
    kernel,
    fixed: fixedPart(z, settings),
    bound,
  };
  const { model, ...chosen } = isPublished ? { model: published } : await withScaledPrior(published, beliefs, pause);
  const randomWalk = variables.filter((_, i) => walks[i]);
  const resolved = { randomWalk, hyperparameters: { ...beliefs, ...chosen } };
  const whole = sample.fitted && { regressors: everyRow, z: everyZ };
  const resolve = async (options: Settings): Promise<object> =>
    options === settings ? resolved : (await specify(frame, options, pause)).resolved;
  return { sample, units, model, whole, resolved, inputs: { ...inputsOf(sample, settings), resolve } };
}
