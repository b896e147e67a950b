import type { DrawColumns } from "@shockwise/core";
import { createRandom } from "@shockwise/distributions";
import { type Draws, drawAt } from "@shockwise/mcmc";
import { responseColumnNames } from "@shockwise/structural";
import { readDraw } from "../model/draw";
import type { Specification } from "../specify/specification";
import type { ResponsePlan } from "./plan";
import { generalisedResponses, inLevels } from "./simulate";

/** The generalised responses of every draw, for the file of draws. */
export function responseColumns(
  { model, sample }: Specification,
  plan: ResponsePlan,
  draws: Draws,
  seed: number,
): DrawColumns {
  const simulate = generalisedResponses(model, plan);
  const streams = createRandom(seed).split("saved responses");
  const names = { variables: sample.variables, shockNames: plan.shockNames };
  return {
    names: plan.states.flatMap(({ name }) => responseColumnNames(names, plan.horizon, `girf[${name},`)),
    valuesAt: (index) => inLevels(plan, simulate(readDraw(model, drawAt(draws, index)), streams.split(index))),
  };
}
