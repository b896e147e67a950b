import { drawChiSquared, logGamma, type Random } from "@shockwise/distributions";
import type { Matrix } from "@shockwise/linalg";
import { logTwoPi } from "../model/densities";
import { impactOf } from "../model/impact";
import { observationsOf, type Parameters } from "../model/model";
import type { Workspace } from "./workspace";

/** Updates A0's inverse after row n has changed (Sherman and Morrison). */
function followRow({ rows: size, data }: Matrix, n: number, rows: Matrix, products: Float64Array): void {
  const row = (n + 1) * rows.cols - size;
  for (let j = 0; j < size; j++) {
    products[j] = 0;
    for (let i = 0; i < size; i++) products[j] += rows.data[row + i] * data[i * size + j];
  }
  for (let i = 0; i < size; i++) {
    const scaled = data[i * size + n] / products[n];
    for (let j = 0; j < size; j++) data[i * size + j] -= scaled * products[j];
    data[i * size + n] = scaled;
  }
}

/**
 * Waggoner and Zha's (2003) step for each row of A0, with the coefficients integrated out. The whitened row is
 * standard normal, but for the one direction that changes det A0, where its density has the factor |x|^T.
 */
export function drawStructuralRows(space: Workspace, state: Parameters, random: Random, backwards = false): void {
  const { model, equations, held } = space;
  const [direction, white] = space.vectors;
  const impact = impactOf(model, state, space.inversion);
  for (let step = held.rows; step < model.size; step++) {
    const n = backwards ? model.size - 1 - step + held.rows : step;
    const equation = equations[n];
    equation.determinantDirection(impact, n, direction);
    let along = Math.sqrt(drawChiSquared(random, observationsOf(model) + 1)) * (random.uniform() < 0.5 ? -1 : 1);
    for (let i = 0; i < equation.freeCount; i++) {
      white[i] = random.normal();
      along -= white[i] * direction[i];
    }
    for (let i = 0; i < equation.freeCount; i++) white[i] += along * direction[i];
    equation.setStructural(white, state.rows);
    followRow(impact, n, state.rows, white);
  }
}

/** The log density that the step gives to equation `n` taking row `row` of `rows`. */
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
