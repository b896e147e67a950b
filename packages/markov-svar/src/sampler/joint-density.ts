import { logJacobian, logTransitionPrior, logVariancePrior } from "../model/densities";
import type { Model, State } from "../model/model";
import { startingProbabilities } from "../regimes/ergodic";
import { updateEquations, type Workspace } from "./workspace";

/** Equation 12. */
export function logPathPrior({ process, regimes }: Model, { path, transition }: State): number {
  if (process.kind === "known") return 0;
  let sum = Math.log(startingProbabilities(process.kind, transition)[path[0]]);
  for (let t = 1; t < path.length; t++) sum += Math.log(transition.data[path[t - 1] * regimes + path[t]]);
  return sum;
}

/** The log density of the data, A0, lambda, P and the regimes together, with the coefficients integrated out. */
export function logJointDensity(space: Workspace, state: State): number {
  const { model, equations, moments, vectors } = space;
  updateEquations(space, state);
  let sum = logJacobian(model, state) + logVariancePrior(model, state);
  for (const equation of equations)
    sum += equation.collapsedLogDensity(state.rows, state.variances, moments.counts, vectors[0]);
  return sum + logTransitionPrior(model, state) + logPathPrior(model, state);
}
