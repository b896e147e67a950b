import { block, type Matrix, multiply } from "@shockwise/linalg";
import { drawAt } from "@shockwise/mcmc";
import { relabel } from "../labelling/relabel";
import { impactOf } from "../model/impact";
import type { Parameters } from "../model/model";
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

/** A draw as a reduced form and an impact matrix for regime 1, in the user's units. */
export function structureOf(
  { model, units, lags }: Scaled,
  draw: Parameters,
): { coefficients: Matrix; impact: Matrix } {
  const { size, regressors } = model;
  const impact = impactOf(model, draw);
  for (let cell = 0; cell < size * size; cell++) impact.data[cell] *= units[regressors + Math.floor(cell / size)];
  const coefficients = multiply(impact, block(draw.rows, 0, size, 0, regressors));
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < regressors; j++) {
      const cell = i * regressors + j;
      coefficients.data[cell] = Number(lags > 0 && i === j) - coefficients.data[cell] / units[j];
    }
  }
  return { coefficients, impact };
}
