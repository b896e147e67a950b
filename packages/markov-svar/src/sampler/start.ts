import { drawExponential, type Random, ranks } from "@shockwise/distributions";
import { matchVariables } from "@shockwise/structural";
import { range, type State } from "../model/model";
import { logJointDensity } from "./joint-density";
import { sweep, sweepEquations } from "./sweep";
import { createParameters, type Workspace } from "./workspace";

const settlingSweeps = 3;
const pilots = 6;
const pilotSweeps = 40;
const widestWindow = 8;

/** Sorts the dates by a moving average of the squared shocks, with a random window and random weights on the shocks. */
function guessByVolatility({ model, shocks }: Workspace, random: Random): Int32Array {
  const { rows, cols, data } = shocks;
  const weights = range(cols).map(() => drawExponential(random) ** 2);
  const sizes = range(rows).map((t) => weights.reduce((sum, weight, n) => sum + weight * data[t * cols + n] ** 2, 0));
  const reach = model.process.kind === "mixture" ? 0 : 1 + random.integer(widestWindow);
  const smooth = sizes.map((_, t) => {
    const window = sizes.slice(Math.max(0, t - reach), t + reach + 1);
    return window.reduce((a, b) => a + b) / window.length;
  });
  return Int32Array.from(ranks(smooth), (rank) => Math.floor(((rank - 1) * model.regimes) / rows));
}

function guessBreaks({ model: { data, regimes } }: Workspace, random: Random): Int32Array {
  const breaks = range(regimes - 1).map(() => random.uniform() * data.rows);
  return new Int32Array(data.rows).map((_, t) => breaks.filter((date) => date <= t).length);
}

/** With equal variances, the collapsed step draws around the least-squares fit whatever A0 it starts from. */
function nearLeastSquares(space: Workspace, random: Random): State {
  const { model } = space;
  const { process, regimes, data } = model;
  const path = process.kind === "known" ? process.path.slice() : new Int32Array(data.rows);
  const state = { ...createParameters(model), path, sweeps: 0 };
  matchVariables(model.free).own.forEach((variable, n) => {
    state.rows.data[n * data.cols + model.regressors + variable] = 1;
  });
  for (let i = 0; i < settlingSweeps; i++) {
    state.variances.data.fill(1);
    sweepEquations(space, state, random);
  }
  if (process.kind === "known") return state;
  const prior = process.concentration.data;
  const rowSums = range(regimes).map((m) => prior.subarray(m * regimes, (m + 1) * regimes).reduce((a, b) => a + b));
  state.transition.data.set(prior.map((value, cell) => value / rowSums[Math.floor(cell / regimes)]));
  return state;
}

function pilot(space: Workspace, random: Random): State {
  const state = nearLeastSquares(space, random);
  state.variances.data.fill(1);
  state.path = (space.model.process.kind === "first" ? guessBreaks : guessByVolatility)(space, random);
  for (let i = 0; i < settlingSweeps; i++) sweepEquations(space, state, random);
  for (let i = 0; i < pilotSweeps; i++) sweep(space, state, random);
  return state;
}

/** Hidden regimes give the posterior minor modes that can hold a chain, so it starts from the best of some short runs. */
export function startChain(space: Workspace, random: Random): State {
  if (space.model.process.kind === "known") return nearLeastSquares(space, random);
  return range(pilots)
    .map(() => pilot(space, random))
    .map((state) => ({ state, height: logJointDensity(space, state) }))
    .reduce((best, next) => (next.height > best.height ? next : best)).state;
}
