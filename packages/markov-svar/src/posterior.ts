import type { Context } from "@shockwise/core";
import { type Draws, type RunPlan, runChains, spreadDraws } from "@shockwise/mcmc";
import type { Labeller } from "./labelling/labeller";
import { commonLabeller } from "./labelling/reference";
import type { Model } from "./model/model";
import { type Symmetry, symmetryOf } from "./model/symmetry";
import { chainSampler, drawWidth, readDraw } from "./sampler/chain";
import type { Specification } from "./specify/specification";

/** The draws as they were made, and the means to put them in one order. */
export interface Posterior {
  model: Model;
  symmetry: Symmetry;
  draws: Draws;
  labeller: Labeller;
}

const referenceDraws = 400;

export async function samplePosterior(
  context: Context,
  { model, inputs }: Pick<Specification, "model" | "inputs">,
  plan: Omit<RunPlan, "width" | "inputs">,
): Promise<Posterior> {
  const { draws } = await runChains(context, chainSampler, model, { ...plan, inputs, width: drawWidth(model) });
  const symmetry = symmetryOf(model);
  const sample = spreadDraws(draws, referenceDraws).map((draw) => readDraw(model, draw));
  return { model, symmetry, draws, labeller: commonLabeller(model, symmetry, sample) };
}
