import { fromRows, type Matrix, selectColumns, toRows, zeros } from "@shockwise/linalg";
import { arrange, createInversion, equationMatcher, type Inversion, impactOf } from "@shockwise/structural";
import type { Model, Parameters } from "../model/model";
import type { Symmetry } from "../model/symmetry";
import { startingProbabilities } from "../regimes/ergodic";
import type { Labels } from "./relabel";

/** A draw described without regard to which regime has unit variances. */
export interface Profile {
  /** N x N: the impact of shocks of average size. */
  impact: Matrix;
  /** M x N: the log of each variance over its average. */
  logVariances: Matrix;
}

/** A function of the parameters alone, since the marginal density integrates over the set that gets given labels. */
export type Labeller = (parameters: Parameters) => Labels;

function regimeWeights({ process, regimes }: Model, { transition }: Parameters): Float64Array {
  const recurs = process.kind === "ergodic" || process.kind === "mixture";
  return recurs ? startingProbabilities(process.kind, transition) : new Float64Array(regimes).fill(1 / regimes);
}

export function profileOf(model: Model, parameters: Parameters, memory?: Inversion): Profile {
  const { size, regimes } = model;
  const weights = regimeWeights(model, parameters);
  const impact = impactOf(model, parameters, memory);
  const logVariances = { ...parameters.variances, data: parameters.variances.data.map(Math.log) };
  for (let n = 0; n < size; n++) {
    const average = weights.reduce((sum, weight, m) => sum + weight * logVariances.data[m * size + n], 0);
    const deviation = Math.exp(average / 2);
    for (let m = 0; m < regimes; m++) logVariances.data[m * size + n] -= average;
    for (let i = 0; i < size; i++) impact.data[i * size + n] *= deviation;
  }
  return { impact, logVariances };
}

export function relabelProfile({ impact, logVariances }: Profile, labels: Labels): Profile {
  const byRegime = toRows(selectColumns(logVariances, labels.order));
  return { impact: arrange(impact, labels), logVariances: fromRows(labels.regimes.map((m) => byRegime[m])) };
}

/** The order with the least total cost, where `costs` is by new regime and then old. */
export function cheapestOrder(orders: readonly number[][], { cols, data: costs }: Matrix): number[] {
  let best = orders[0];
  let least = Infinity;
  for (const order of orders) {
    let cost = 0;
    for (let m = 0; m < cols; m++) cost += costs[m * cols + order[m]];
    if (cost < least) [best, least] = [order, cost];
  }
  return best;
}

/** Gives each draw the labels that bring it closest to `reference`. */
export function labellerFor(model: Model, { regimeOrders }: Symmetry, reference: Profile): Labeller {
  const { size, regimes } = model;
  const match = equationMatcher(model, reference.impact);
  const costs = zeros(regimes, regimes);
  const memory = createInversion(model);

  return (parameters) => {
    const { impact, logVariances } = profileOf(model, parameters, memory);
    const { order, signs } = match(parameters, impact);

    // A rare regime's variances are mostly noise, so it counts for less.
    const weights = regimeWeights(model, parameters);
    for (let m = 0; m < regimes; m++) {
      for (let old = 0; old < regimes; old++) {
        let squares = 0;
        for (let n = 0; n < size; n++) {
          const gap = logVariances.data[old * size + order[n]] - reference.logVariances.data[m * size + n];
          squares += gap * gap;
        }
        costs.data[m * regimes + old] = weights[old] * squares;
      }
    }
    return { order, signs, regimes: cheapestOrder(regimeOrders, costs) };
  };
}
