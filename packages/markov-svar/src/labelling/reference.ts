import {
  add,
  fromRows,
  inverse,
  type Matrix,
  outerProduct,
  scale,
  selectColumns,
  toRows,
  transpose,
} from "@shockwise/linalg";
import { arrangeByVariable } from "@shockwise/structural";
import { matchVariables } from "../model/matching";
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

const submatrix = (matrix: Matrix, rows: number[], cols: number[]): Matrix =>
  transpose(selectColumns(transpose(selectColumns(matrix, cols)), rows));

/** Twins go by the variable that each moves most; other rows are positive on their own variable; calm regimes lead. */
function conventionalLabels(
  model: Model,
  { twins, regimeOrders }: Symmetry,
  { impact, logVariances }: Profile,
): Labels {
  const { size, regimes } = model;
  const { own } = matchVariables(model.free);
  const structural = inverse(impact) ?? impact;
  const order = range(size);
  const signs = order.map((n): number => (structural.data[n * size + own[n]] < 0 ? -1 : 1));
  const covariance = outerProduct(impact, impact);
  for (const group of twins) {
    const variables = group.map((n) => own[n]);
    const found = arrangeByVariable(submatrix(impact, variables, group), submatrix(covariance, variables, variables));
    group.forEach((n, k) => {
      order[n] = group[found.order[k]];
      signs[n] = found.signs[k];
    });
  }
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
