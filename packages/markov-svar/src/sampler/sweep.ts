import type { Random } from "@shockwise/distributions";
import { drawStructuralRows, rotateTwins } from "@shockwise/structural";
import type { Model, State } from "../model/model";
import { drawCoefficients } from "./draw-coefficients";
import { drawTransition } from "./draw-transition";
import { drawVariances, rescaleEquations, sumSquares } from "./draw-variances";
import { permuteEquations, permuteRegimes } from "./permute";
import { updateEquations, type Workspace } from "./workspace";

/** A change of labels factors every equation again. That is cheap in a small model, and half a sweep in a large one. */
function permutationPeriod({ size, data }: Model): number {
  return Math.min(8, Math.ceil((size * data.cols ** 2) / 1200));
}

/** The blocks that take the regimes as given. Those before `drawCoefficients` have the coefficients integrated out. */
export function sweepEquations(space: Workspace, state: State, random: Random): void {
  const { held } = space;
  updateEquations(space, state);
  if (++state.sweeps % permutationPeriod(space.model) === 0 && !held.variances) {
    permuteRegimes(space, state, random);
    permuteEquations(space, state, random);
  }
  drawStructuralRows(space, state, random);
  rotateTwins(space, state, random);
  drawCoefficients(space, state, random);
  if (held.variances) return;
  sumSquares(space, state.path);
  drawVariances(space, state, random);
  rescaleEquations(space, state, random);
}

/** The Gibbs sampler of section 5.4, partially collapsed. */
export function sweep(space: Workspace, state: State, random: Random): void {
  sweepEquations(space, state, random);
  space.filter?.run(space.shocks, state);
  space.filter?.drawPath(random, state.path);
  if (!space.held.transition) drawTransition(space, state, random);
}
