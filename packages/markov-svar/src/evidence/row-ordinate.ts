import { logGamma } from "@shockwise/distributions";
import type { Matrix } from "@shockwise/linalg";
import { observationsOf } from "@shockwise/structural";
import { logTwoPi } from "../model/densities";
import type { Workspace } from "../sampler/workspace";

/** The log density that Waggoner and Zha's step gives to equation `n` taking row `row` of `rows`. */
export function logRowOrdinate(space: Workspace, impact: Matrix, n: number, rows: Matrix, row: number): number {
  const { regressors } = space.model;
  const dates = observationsOf(space.model);
  const [direction, white] = space.vectors;
  const equation = space.equations[n];
  equation.determinantDirection(impact, n, direction);
  equation.whiten(rows, row, regressors, white);
  let along = 0;
  let squares = 0;
  for (let i = 0; i < equation.freeCount; i++) {
    along += white[i] * direction[i];
    squares += white[i] ** 2;
  }
  const half = (dates + 1) / 2;
  const logConstant = ((equation.freeCount - 1) * logTwoPi) / 2 + half * Math.LN2 + logGamma(half);
  return equation.logDeterminant(regressors) + dates * Math.log(Math.abs(along)) - squares / 2 - logConstant;
}
