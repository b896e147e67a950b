import type { Context } from "@shockwise/core";
import {
  type Draws,
  type OpenRunPlan,
  runUntilConverged,
  type SettledRun,
  spreadDraws,
  type Trace,
} from "@shockwise/mcmc";
import { orderDraws } from "./findings/ordered-draws";
import { parameterTraces } from "./findings/traces";
import type { Labeller } from "./labelling/labeller";
import { commonLabeller } from "./labelling/reference";
import type { Model, State } from "./model/model";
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

function posteriorOf(model: Model, draws: Draws): Posterior {
  const symmetry = symmetryOf(model);
  const sample = spreadDraws(draws, referenceDraws).map((draw) => readDraw(model, draw));
  return { model, symmetry, draws, labeller: commonLabeller(model, symmetry, sample) };
}

/** The posterior, with the length that its chains came to. */
export async function samplePosterior(
  context: Context,
  specification: Specification,
  plan: Omit<OpenRunPlan, "width" | "inputs" | "tracesOf">,
): Promise<Posterior & Pick<SettledRun<State>, "settled" | "findings">> {
  const { model, inputs } = specification;
  const tracesOf = (draws: Draws): Trace[] => {
    const copy = posteriorOf(model, structuredClone(draws));
    orderDraws(copy);
    return parameterTraces(specification, copy.draws);
  };
  const { draws, settled, findings } = await runUntilConverged(context, chainSampler, model, {
    ...plan,
    inputs,
    width: drawWidth(model),
    tracesOf,
  });
  return { ...posteriorOf(model, draws), settled, findings };
}
