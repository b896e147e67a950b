import { drawAt } from "@shockwise/mcmc";
import { relabel } from "../labelling/relabel";
import type { Posterior } from "../posterior";
import { readDraw } from "../sampler/chain";
import { createParameters } from "../sampler/workspace";
import type { Specification } from "../specify/specification";

/**
 * Gives the parameters of every draw the common labels, in place. The prior depends on the labels, so Bayes factors
 * and the marginal density must be found first.
 */
export function orderDraws({ model, draws, labeller }: Posterior): void {
  const ordered = createParameters(model);
  for (let index = 0; index < draws.length * draws.chains.length; index++) {
    const draw = readDraw(model, drawAt(draws, index));
    relabel(draw, labeller(draw), ordered);
    for (const key of ["rows", "variances", "transition"] as const) draw[key].data.set(ordered[key].data);
  }
}

/** A model with what it takes to put its draws in the user's units. */
export type Scaled = Pick<Specification, "model" | "units" | "lags">;
