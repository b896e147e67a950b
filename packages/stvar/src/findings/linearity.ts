import type { Context } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
import { linearModel } from "../model/model";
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
export async function logBayesFactor(
  context: Context,
  { model }: Specification,
  grid: Grid,
  { prior, hyperparameters }: Settings,
): Promise<number> {
  const pause = createPause(context.signal);
  const smooth =
    prior === "scaled"
      ? grid
      : await posteriorGrid(context, (await withScaledPrior(model, hyperparameters, pause)).model, searchSize);
  const linear = await scaledLinearModel(model, hyperparameters, pause);
  return logEvidence(smooth) - logEvidence(wholeGrid(linear, searchSize));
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
