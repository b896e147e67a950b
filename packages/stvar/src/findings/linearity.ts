import type { Context } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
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
import { influentialRows, withoutRows } from "./influence";

/**
 * The log Bayes factor against the linear VAR with the same regressors, each at its own best tightness. It always uses
 * the scaled prior: under the published one it would measure the data's units and an arbitrary variance of 200,000.
 */
async function compareWithLinear(
  context: Context,
  model: Model,
  ownGrid: Grid | undefined,
  { prior, hyperparameters }: Settings,
): Promise<{ logBayesFactor: number; influential(): number[] }> {
  const pause = createPause(context.signal);
  const isReady = ownGrid !== undefined && prior === "scaled";
  const smooth = isReady ? model : (await withScaledPrior(model, hyperparameters, pause)).model;
  const grid = isReady ? ownGrid : await posteriorGrid(context, smooth, searchSize);
  const linear = await scaledLinearModel(model, hyperparameters, pause);
  return {
    logBayesFactor: logEvidence(grid) - logEvidence(wholeGrid(linear, searchSize)),
    influential: () => influentialRows(smooth, grid, linear),
  };
}

/** The evidence against a linear VAR. */
export interface Linearity {
  logBayesFactor: number;
  /** The same without outliers and the few dates that add most to it, if there are any. */
  trimmed?: { logBayesFactor: number; dates: string[]; count: number };
}

export async function linearityEvidence(
  context: Context,
  specification: Specification,
  grid: Grid,
  settings: Settings,
): Promise<Linearity> {
  const { model, sample, whole } = specification;
  const { logBayesFactor, influential } = await compareWithLinear(context, model, grid, settings);
  const { outliers } = outlyingRows({ ...sample, lags: model.lags, regressors: (whole ?? model).regressors });
  const dateOf = (row: number): number => sample.fitted?.[row] ?? row;
  const weighty = influential();
  const rows = [...model.z.keys()].filter((row) => weighty.includes(row) || outliers.includes(dateOf(row)));
  if (rows.length === 0) return { logBayesFactor };
  const rest = await compareWithLinear(context, withoutRows(model, rows), undefined, settings);
  const dates = describeRows(sample.timeline.labels, rows.map(dateOf));
  return { logBayesFactor, trimmed: { logBayesFactor: rest.logBayesFactor, dates, count: rows.length } };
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
