import type { Random } from "@shockwise/distributions";
import type { EquationSpace } from "./draw-rows";
import type { EquationRows } from "./system";

/** A von Mises angle about zero, by rejection from a normal envelope, or a uniform one when it is nearly flat. */
function drawVonMises(random: Random, concentration: number): number {
  const curvature = concentration < 0.5 ? 0 : (4 * concentration) / Math.PI ** 2;
  for (;;) {
    const angle = curvature > 0 ? random.normal() / Math.sqrt(curvature) : Math.PI * (2 * random.uniform() - 1);
    const logRatio = concentration * (Math.cos(angle) - 1) + (curvature * angle * angle) / 2;
    if (Math.abs(angle) <= Math.PI && random.uniform() < Math.exp(logRatio)) return angle;
  }
}

function rotatePair(
  { model, equations, vectors }: EquationSpace,
  { rows }: EquationRows,
  i: number,
  j: number,
  random: Random,
): void {
  const { regressors } = model;
  const [p, q, u, v] = vectors;
  equations[i].whiten(rows, i, regressors, p);
  equations[i].whiten(rows, j, regressors, q);
  equations[j].whiten(rows, j, regressors, u);
  equations[j].whiten(rows, i, regressors, v);
  // The log density of a turn by phi is x cos(2 phi) + y sin(2 phi).
  let x = 0;
  let y = 0;
  for (let k = 0; k < equations[i].freeCount; k++) {
    x += (q[k] * q[k] + v[k] * v[k] - p[k] * p[k] - u[k] * u[k]) / 4;
    y += (u[k] * v[k] - p[k] * q[k]) / 2;
  }
  const angle = (Math.atan2(y, x) + drawVonMises(random, Math.sqrt(x * x + y * y))) / 2;
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  for (let k = regressors; k < rows.cols; k++) {
    const first = rows.data[i * rows.cols + k];
    const second = rows.data[j * rows.cols + k];
    rows.data[i * rows.cols + k] = cos * first + sin * second;
    rows.data[j * rows.cols + k] = cos * second - sin * first;
  }
}

/**
 * Draws the angle between each two rows of A0 that have the same zeros. Row by row, shocks with similar variances turn
 * only about 1 / sqrt(T) a sweep, and a chain would look more certain of them than the posterior is.
 */
export function rotateTwins(space: EquationSpace, state: EquationRows, random: Random, backwards = false): void {
  const { twinPairs } = space;
  for (let k = 0; k < twinPairs.length; k++) {
    const [i, j] = twinPairs[backwards ? twinPairs.length - 1 - k : k];
    rotatePair(space, state, i, j, random);
  }
}
