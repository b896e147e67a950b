import type { Context } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
import { linearModel } from "../model/model";
import type { Settings } from "../options";
import { type Grid, logEvidence, searchSize, wholeGrid } from "../sampler/grid";
import { posteriorGrid } from "../sampler/posterior-grid";
import { shortRun } from "../sampler/short-run";
import { withScaledPrior } from "../specify/priors";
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
  const smooth =
    prior === "scaled" ? grid : await posteriorGrid(context, withScaledPrior(model, hyperparameters).model, searchSize);
  const linear = withScaledPrior(model, hyperparameters, linearModel).model;
  return logEvidence(smooth) - logEvidence(wholeGrid(linear, searchSize));
}

export function linearDic(specification: Specification, settings: Settings, count: number, random: Random): number {
  const model =
    settings.prior === "scaled"
      ? withScaledPrior(specification.model, settings.hyperparameters, linearModel).model
      : linearModel(specification.model);
  const { draws } = shortRun({ model, grid: wholeGrid(model, searchSize) }, count, random);
  return devianceInformation(model, specification.units, draws).dic;
}
