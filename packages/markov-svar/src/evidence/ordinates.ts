import type { Random } from "@shockwise/distributions";
import { logMean } from "@shockwise/mcmc";
import { impactOf } from "@shockwise/structural";
import { logDirichlet, logInverseGamma2, transitionRows } from "../model/densities";
import type { State } from "../model/model";
import { ergodicProbabilities } from "../regimes/ergodic";
import { countMoves, drawDirichletRows } from "../sampler/draw-transition";
import { sumSquares } from "../sampler/draw-variances";
import { updateEquations, type Workspace } from "../sampler/workspace";
import { logRowOrdinate } from "./row-ordinate";

/** The log of a block's full conditional density at `point`, given the state that a sweep has just left. */
export type Ordinate = (space: Workspace, state: State, point: State, random: Random) => number;

/** Enough that the bias from dividing by their mean is far below the estimator's error. */
const normalisingDraws = 32;

/** The first row that is not held. Any exchangeable twin could as well stand in its place, so all are averaged. */
export const rowOrdinate: Ordinate = (space, state, point) => {
  const { model, symmetry, held } = space;
  const row = held.rows;
  const twins = symmetry.exchangeable ? symmetry.twins.find((group) => group.includes(row)) : undefined;
  const impact = impactOf(model, state, space.inversion);
  updateEquations(space, state);
  return logMean(
    Float64Array.from(
      (twins ?? [row]).filter((n) => n >= row),
      (n) => logRowOrdinate(space, impact, n, point.rows, row),
    ),
  );
};

/** Averaged over the orders of the regimes after the first, among which the sampler has no need to move. */
export const varianceOrdinate: Ordinate = (space, state, point) => {
  const { size, regimes, variancePrior } = space.model;
  sumSquares(space, state.path);
  const logs = new Float64Array(regimes ** 2);
  for (let m = 1; m < regimes; m++) {
    for (let old = 1; old < regimes; old++) {
      const df = variancePrior.df + space.moments.counts[old];
      for (let n = 0; n < size; n++) {
        const scale = variancePrior.scale + space.squares.data[old * size + n];
        logs[m * regimes + old] += logInverseGamma2(point.variances.data[m * size + n], df, scale);
      }
    }
  }
  const orders = space.symmetry.regimeOrders.slice(0, space.symmetry.ordersKeepingFirst);
  return logMean(Float64Array.from(orders, (order) => order.reduce((sum, old, m) => sum + logs[m * regimes + old], 0)));
};

export const transitionOrdinate: Ordinate = ({ model, dirichlet }, { path }, point, random) => {
  const { process } = model;
  if (process.kind === "known") return 0;
  const { proposal, start, work } = dirichlet;
  const concentration = countMoves(process, path, dirichlet.concentration);
  const logDensity = logDirichlet(point.transition, concentration, transitionRows(model));
  if (process.kind !== "ergodic") return logDensity;
  // The conditional is that Dirichlet, tilted by the ergodic probability of the first date's regime.
  let total = 0;
  for (let i = 0; i < normalisingDraws; i++) {
    total += ergodicProbabilities(drawDirichletRows(process.kind, concentration, random, proposal), start, work)[
      path[0]
    ];
  }
  return (
    logDensity + Math.log((ergodicProbabilities(point.transition, start, work)[path[0]] * normalisingDraws) / total)
  );
};

/** The sweep's own filter is still current, since this run holds the transition matrix. */
export const pathOrdinate: Ordinate = ({ filter }, _, point) => filter?.logProbabilityOf(point.path) ?? 0;
