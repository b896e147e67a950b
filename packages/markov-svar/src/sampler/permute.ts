import type { Random } from "@shockwise/distributions";
import { observationsOf } from "@shockwise/structural";
import { type Labels, relabel } from "../labelling/relabel";
import { logVariancePrior } from "../model/densities";
import { type Parameters, range, type State } from "../model/model";
import { type Equation, factorEquations } from "./equation";
import type { Moments } from "./moments";
import type { Workspace } from "./workspace";

// The prior is not invariant to these changes of label, so each is a Metropolis-Hastings step. The coefficients are
// integrated out: carried along, their prior would refuse nearly every proposal.

function logDensity(space: Workspace, equations: Equation[], parameters: Parameters, { counts }: Moments): number {
  const { rows, variances } = parameters;
  return equations.reduce(
    (sum, equation) => sum + equation.collapsedLogDensity(rows, variances, counts, space.vectors[0]),
    0,
  );
}

const logProduct = (values: Float64Array): number => values.reduce((sum, value) => sum + Math.log(value), 0);

/** `changed` are the equations that differ, and `logRatio` is the part of the ratio that they leave out. */
function propose(
  space: Workspace,
  state: State,
  proposal: Parameters & { moments: Moments; changed: number[]; logRatio: number },
  random: Random,
): boolean {
  const { equations, spareEquations, moments } = space;
  const current = proposal.changed.map((n) => equations[n]);
  const proposed = proposal.changed.map((n) => spareEquations[n]);
  factorEquations(proposed, proposal.moments, proposal.variances);
  const gain = logDensity(space, proposed, proposal, proposal.moments) - logDensity(space, current, state, moments);
  if (!(Math.log(random.uniform()) < gain + proposal.logRatio)) return false;
  for (const n of proposal.changed) [equations[n], spareEquations[n]] = [spareEquations[n], equations[n]];
  for (const key of ["rows", "variances", "transition"] as const) state[key].data.set(proposal[key].data);
  return true;
}

function unchangedLabels({ model: { size, regimes } }: Workspace): Labels {
  return { order: range(size), signs: range(size).map(() => 1), regimes: range(regimes) };
}

/** Offers another regime the role of regime 1. The order of the rest does not matter to the posterior. */
export function permuteRegimes(space: Workspace, state: State, random: Random): void {
  const { model, symmetry, held, moments } = space;
  const { regimeOrders, ordersKeepingFirst } = symmetry;
  if (ordersKeepingFirst === regimeOrders.length) return;
  const regimes = regimeOrders[ordersKeepingFirst + random.integer(regimeOrders.length - ordersKeepingFirst)];
  const moved = relabel(state, { ...unchangedLabels(space), regimes });
  moved.rows.data.set(state.rows.data.subarray(0, held.rows * state.rows.cols));
  // The map keeps volume in log lambda. It scales a row, and so det A0 and each of the row's free elements.
  let logRatio = logVariancePrior(model, moved) + logProduct(moved.variances.data);
  logRatio -= logVariancePrior(model, state) + logProduct(state.variances.data);
  for (let n = held.rows; n < model.size; n++) {
    logRatio -=
      ((observationsOf(model) + model.free[n].length) * Math.log(state.variances.data[regimes[0] * model.size + n])) /
      2;
  }
  const permuted = {
    counts: Float64Array.from(regimes, (m) => moments.counts[m]),
    products: regimes.map((m) => moments.products[m]),
    implied: regimes.indexOf(moments.implied),
  };
  if (!propose(space, state, { ...moved, moments: permuted, changed: range(model.size), logRatio }, random)) return;
  Object.assign(moments, permuted);
  state.path.set(state.path.map((m) => regimes.indexOf(m)));
}

/** Offers to swap two equations with the same zeros, when the prior tells them apart. */
export function permuteEquations(space: Workspace, state: State, random: Random): void {
  if (space.symmetry.exchangeable) return;
  for (const twins of space.symmetry.twins) {
    const group = twins.filter((n) => n >= space.held.rows);
    for (const i of group) {
      const j = group[random.integer(group.length)];
      if (i === j) continue;
      const labels = unchangedLabels(space);
      [labels.order[i], labels.order[j]] = [j, i];
      propose(
        space,
        state,
        { ...relabel(state, labels), moments: space.moments, changed: [i, j], logRatio: 0 },
        random,
      );
    }
  }
}
