import type { Context } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
import { selectRows } from "@shockwise/linalg";
import { describeRows, outlyingRows } from "@shockwise/structural";
import { linearModel, type Model } from "../model/model";
import type { Settings } from "../options";
import { createPause, type Pause } from "../pause";
import { type Grid, logEvidence, searchSize, wholeGrid } from "../sampler/grid";
import { posteriorGrid } from "../sampler/posterior-grid";
import { drawsOf } from "../sampler/short-run";
import { scaledLinearModel, withScaledPrior } from "../specify/priors";
import type { Specification } from "../specify/specification";
import { devianceInformation } from "./deviance";

/**
 * The log Bayes factor against the linear VAR with the same regressors, each at its own best tightness. It always uses
 * the scaled prior: under the published one it would measure the data's units and an arbitrary variance of 200,000.
 */
async function logBayesFactor(
  context: Context,
  model: Model,
  grid: Grid | undefined,
  { prior, hyperparameters }: Settings,
): Promise<number> {
  const pause = createPause(context.signal);
  const smooth =
    grid && prior === "scaled"
      ? grid
      : await posteriorGrid(context, (await withScaledPrior(model, hyperparameters, pause)).model, searchSize);
  const linear = await scaledLinearModel(model, hyperparameters, pause);
  return logEvidence(smooth) - logEvidence(wholeGrid(linear, searchSize));
}

/** The evidence against a linear VAR. */
export interface Linearity {
  logBayesFactor: number;
  /** The same without the dates whose residuals are outliers, if there are any. */
  trimmed?: { logBayesFactor: number; dates: string[]; count: number };
}

export async function linearityEvidence(
  context: Context,
  specification: Specification,
  grid: Grid,
  settings: Settings,
): Promise<Linearity> {
  const { model, sample, whole } = specification;
  const found = { logBayesFactor: await logBayesFactor(context, model, grid, settings) };
  const { outliers } = outlyingRows({ ...sample, lags: model.lags, regressors: (whole ?? model).regressors });
  if (outliers.length === 0) return found;
  const kept = [...model.z.keys()].filter((row) => !outliers.includes(sample.fitted?.[row] ?? row));
  const rest = {
    ...model,
    outcomes: selectRows(model.outcomes, kept),
    regressors: selectRows(model.regressors, kept),
    z: Float64Array.from(kept, (row) => model.z[row]),
  };
  const dates = describeRows(sample.timeline.labels, outliers);
  return {
    ...found,
    trimmed: {
      logBayesFactor: await logBayesFactor(context, rest, undefined, settings),
      dates,
      count: outliers.length,
    },
  };
}

export async function linearDic(
  specification: Specification,
  settings: Settings,
  count: number,
  random: Random,
  pause: Pause,
): Promise<number> {
  const model =
    settings.prior === "scaled"
      ? await scaledLinearModel(specification.model, settings.hyperparameters, pause)
      : linearModel(specification.model);
  const draws: Float64Array[] = [];
  for (const { stored } of drawsOf({ model, grid: wholeGrid(model, searchSize) }, random)) {
    if (draws.push(stored.slice()) === count) break;
    await pause();
  }
  return (await devianceInformation(model, specification.units, draws, pause)).dic;
}
