import { add, fromRows, type Matrix, scale, toRows } from "@shockwise/linalg";
import { conventionalEquations } from "@shockwise/structural";
import { type Model, type Parameters, range } from "../model/model";
import type { Symmetry } from "../model/symmetry";
import { cheapestOrder, type Labeller, labellerFor, type Profile, profileOf, relabelProfile } from "./labeller";
import type { Labels } from "./relabel";

const refinements = 3;

const average = (matrices: Matrix[]): Matrix =>
  scale(
    matrices.reduce((a, b) => add(a, b)),
    1 / matrices.length,
  );

/** Equations take their usual order and signs, and calm regimes lead. */
function conventionalLabels(model: Model, { regimeOrders }: Symmetry, { impact, logVariances }: Profile): Labels {
  const { regimes } = model;
  const { order, signs } = conventionalEquations(model, impact);
  const volatility = toRows(logVariances).map((row) => row.reduce((a, b) => a + b));
  const costs = fromRows(range(regimes).map((place) => volatility.map((value) => -place * value)));
  return { order, signs, regimes: cheapestOrder(regimeOrders, costs) };
}

/**
 * One labelling for all chains. Draws are matched to their own average, and never sorted one by one: sorting would
 * pull apart shocks or regimes that the data cannot tell apart.
 */
export function commonLabeller(model: Model, symmetry: Symmetry, draws: readonly Parameters[]): Labeller {
  const profiles = draws.map((draw) => profileOf(model, draw));
  let reference = profiles[profiles.length - 1];
  for (let pass = 0; pass < refinements; pass++) {
    const labeller = labellerFor(model, symmetry, reference);
    const matched = profiles.map((profile, i) => relabelProfile(profile, labeller(draws[i])));
    reference = {
      impact: average(matched.map(({ impact }) => impact)),
      logVariances: average(matched.map(({ logVariances }) => logVariances)),
    };
  }
  return labellerFor(model, symmetry, relabelProfile(reference, conventionalLabels(model, symmetry, reference)));
}
