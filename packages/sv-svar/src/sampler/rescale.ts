import { drawChiSquared, type Random } from "@shockwise/distributions";
import { priorSquares } from "@shockwise/structural";
import type { Model, State } from "../model";

/** Multiplies an equation by c and its variances by c^2, which only the prior can see. A Metropolis-Hastings step. */
export function rescaleEquation(model: Model, state: State, n: number, random: Random): void {
  const { rows, volatilities } = state;
  const { level, precisions } = volatilities[n];
  const square = drawChiSquared(random, model.regressors + model.free[n].length) / priorSquares(model, state, n);
  const trial = level + Math.log(square);
  if (!(Math.log(random.uniform()) < (level ** 2 - trial ** 2) / (2 * model.volatilityPrior.levelSd ** 2))) return;
  volatilities[n].level = trial;
  const [factor, inverse] = [Math.sqrt(square), 1 / square];
  for (let cell = n * rows.cols; cell < (n + 1) * rows.cols; cell++) rows.data[cell] *= factor;
  for (let t = 0; t < precisions.length; t++) precisions[t] *= inverse;
}
