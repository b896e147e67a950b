import { drawChiSquared, type Random } from "@shockwise/distributions";
import { priorSquares } from "@shockwise/structural";
import { countDates, type State } from "../model/model";
import type { Workspace } from "./workspace";

/** Counts the dates in each regime, and sums each shock's squares there. */
export function sumSquares({ model, shocks, squares, moments: { counts } }: Workspace, path: Int32Array): void {
  const { rows, cols, data } = shocks;
  const sums = squares.data.fill(0);
  countDates(model, path, counts);
  for (let t = 0; t < rows; t++) {
    for (let n = 0, to = path[t] * cols, from = t * cols; n < cols; n++, from++) sums[to++] += data[from] * data[from];
  }
}

/** Equation 15, given the counts and sums of squares. */
export function drawVariances(space: Workspace, { variances }: State, random: Random): void {
  const { size, regimes, variancePrior } = space.model;
  for (let m = 1; m < regimes; m++) {
    const df = variancePrior.df + space.moments.counts[m];
    for (let cell = m * size; cell < (m + 1) * size; cell++) {
      variances.data[cell] = (variancePrior.scale + space.squares.data[cell]) / drawChiSquared(random, df);
    }
  }
}

/**
 * Multiplies an equation by c and its variances by c^2, which only regime 1 and the prior can see. Without this
 * Metropolis step, A0 and lambda creep together when regime 1 is short.
 */
export function rescaleEquations(space: Workspace, state: State, random: Random): void {
  const { model, shocks, squares, moments, held } = space;
  const { size, regimes, regressors, free, variancePrior } = model;
  const { rows, variances } = state;
  const values = shocks.data;
  for (let n = held.rows; n < size && regimes > 1; n++) {
    const df = moments.counts[0] + regressors + free[n].length;
    const square = drawChiSquared(random, df) / (squares.data[n] + priorSquares(model, state, n));
    let logRatio = (-(regimes - 1) * variancePrior.df * Math.log(square)) / 2;
    for (let m = 1; m < regimes; m++) {
      logRatio -= (variancePrior.scale * (1 / square - 1)) / (2 * variances.data[m * size + n]);
    }
    if (!(random.uniform() < Math.exp(logRatio))) continue;
    const factor = Math.sqrt(square);
    for (let m = 1; m < regimes; m++) variances.data[m * size + n] *= square;
    for (let j = 0; j < rows.cols; j++) rows.data[n * rows.cols + j] *= factor;
    for (let cell = n; cell < values.length; cell += size) values[cell] *= factor;
  }
}
