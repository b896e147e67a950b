import type { Random } from "@shockwise/distributions";
import { block, gram } from "@shockwise/linalg";
import { drawStructuralRows, rotateTwins } from "@shockwise/structural";
import { range, type State } from "../model/model";
import { drawCoefficients } from "./draw-coefficients";
import { drawVariances, rescaleEquations, sumSquares } from "./draw-variances";
import { factorEquations } from "./equation";
import { logPathPrior } from "./joint-density";
import type { Spell } from "./spells";
import { updateEquations, type Workspace } from "./workspace";

/** A crossing whose log weight ranges wider than this is given up early. Its reverse has the same range, so that is fair. */
const widestRange = 25;

/** The likelihood between two paths of regimes that differ in one spell. */
interface Bridge {
  /** Sets the moments, with this share of the spell's dates in their new regimes. */
  moveTo(share: number): void;
  /** Sets the shocks' counts and sums of squares at that share. */
  sumSquares(): void;
}

function bridgeTo(space: Workspace, before: Int32Array, after: Int32Array, { from, to }: Spell): Bridge {
  const { model, moments, shocks, squares } = space;
  const rows = block(model.data, from, to, 0, model.data.cols);
  const isFitted = (t: number): boolean => !model.skipped?.includes(t);
  const changes = range(model.regimes).map((m) => {
    const weights = Float64Array.from(range(to - from), (k) =>
      isFitted(from + k) ? Number(after[from + k] === m) - Number(before[from + k] === m) : 0,
    );
    return { count: weights.reduce((a, b) => a + b), product: gram(rows, weights).data };
  });
  let share = 0;
  return {
    moveTo(next) {
      const step = next - share;
      share = next;
      for (const [m, { count, product }] of changes.entries()) {
        moments.counts[m] += step * count;
        if (m === moments.implied) continue;
        const sums = moments.products[m].data;
        for (let cell = 0; cell < sums.length; cell++) sums[cell] += step * product[cell];
      }
    },
    sumSquares() {
      sumSquares(space, before);
      for (const [m, { count }] of changes.entries()) moments.counts[m] += share * count;
      for (let t = from; t < to; t++) {
        for (let n = 0; n < model.size; n++) {
          const moved = share * shocks.data[t * model.size + n] ** 2;
          squares.data[before[t] * model.size + n] -= moved;
          squares.data[after[t] * model.size + n] += moved;
        }
      }
    },
  };
}

/** Draws A0 and the variances again. Taken backwards, the same blocks undo it in distribution. */
function relax(space: Workspace, state: State, bridge: Bridge, random: Random, backwards: boolean): void {
  if (!backwards) {
    drawStructuralRows(space, state, random);
    rotateTwins(space, state, random);
  }
  drawCoefficients(space, state, random);
  for (const draw of backwards ? [rescaleEquations, drawVariances] : [drawVariances, rescaleEquations]) {
    bridge.sumSquares();
    draw(space, state, random);
  }
  factorEquations(space.equations, space.moments, state.variances);
  if (!backwards) return;
  rotateTwins(space, state, random, true);
  drawStructuralRows(space, state, random, true);
}

function logLikelihood({ equations, moments, vectors }: Workspace, { rows, variances }: State): number {
  let sum = 0;
  for (const equation of equations) sum += equation.collapsedLogDensity(rows, variances, moments.counts, vectors[0]);
  return sum;
}

/**
 * Offers to swap two regimes over a spell. An outlier shapes the variances of its regime so that no other regime can
 * take it, and plain sweeps never move it. Here it crosses in `stages` small steps while A0 and the variances follow,
 * and the whole crossing is accepted or refused by its annealed importance weight (Neal 1996; Nilmeier et al. 2011).
 * The coefficients are integrated out, and must be drawn again afterwards.
 */
export function moveSpell(space: Workspace, state: State, spell: Spell, stages: number, random: Random): boolean {
  const trial = structuredClone(state);
  const [first, second] = spell.regimes;
  for (let t = spell.from; t < spell.to; t++) {
    if (state.path[t] === first) trial.path[t] = second;
    if (state.path[t] === second) trial.path[t] = first;
  }
  let logRatio = logPathPrior(space.model, trial) - logPathPrior(space.model, state);
  if (logRatio === -Infinity || trial.path.every((regime, t) => regime === state.path[t])) return false;

  updateEquations(space, state);
  const bridge = bridgeTo(space, state.path, trial.path, spell);
  const backwards = random.uniform() < 0.5;
  let [lowest, highest] = [logRatio, logRatio];
  for (let stage = 1; stage <= stages; stage++) {
    if (stage > 1) relax(space, trial, bridge, random, backwards);
    logRatio -= logLikelihood(space, trial);
    // A regime feels the first and last bits of an outlier most, so the steps are shortest at the ends.
    bridge.moveTo(Math.sin((Math.PI * stage) / (2 * stages)) ** 2);
    factorEquations(space.equations, space.moments, trial.variances);
    logRatio += logLikelihood(space, trial);
    [lowest, highest] = [Math.min(lowest, logRatio), Math.max(highest, logRatio)];
    if (highest - lowest > widestRange) return false;
  }
  if (!(Math.log(random.uniform()) < logRatio)) return false;
  Object.assign(state, trial);
  return true;
}
