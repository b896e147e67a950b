import { fillNormal, quantiles, type Random } from "@shockwise/distributions";
import { cholesky, diagonal, longRunCovariance, type Matrix, multiply, transpose, zeros } from "@shockwise/linalg";
import type { Projection } from "../projection/project";

/** With so many, the coverage of a 90% band is within a point or so of what it aims at. */
const DRAWS = 2000;
/** Lets the factor exist where horizons are perfectly correlated, as they are when they outnumber the rows. */
const RIDGE = 1e-9;

interface NormalDraws {
  draws: Matrix;
  /** For the draws of one path at a time. */
  room: Matrix;
}

/** One table of normal draws serves every response, so that a band does not depend on which others are asked for. */
export function normalDraws(random: Random, horizon: number): NormalDraws {
  const draws = zeros(DRAWS, horizon + 1);
  fillNormal(random, draws.data);
  return { draws, room: zeros(DRAWS, horizon + 1) };
}

/** The correlation of a response's errors across the horizons. A horizon with no error has a row of zeros. */
function correlationOf(path: readonly Projection[], state: number): Matrix {
  const [{ rows }, { errors }] = [path[0].stage, path[path.length - 1].stage];
  const scores = zeros(rows[rows.length - 1] - rows[0] + 1, path.length);
  for (const [h, { stage, scores: own }] of path.entries()) {
    for (let i = 0; i < stage.rows.length; i++)
      scores.data[(stage.rows[i] - rows[0]) * path.length + h] = own[state][i];
  }
  const matrix = longRunCovariance(scores, errors.kind === "hac" ? errors.lags : 0);
  const scales = diagonal(matrix).map((variance) => (variance > 0 ? variance ** -0.5 : 0));
  for (let a = 0; a < path.length; a++) {
    for (let b = 0; b < path.length; b++) matrix.data[a * path.length + b] *= scales[a] * scales[b];
    matrix.data[a * (path.length + 1)] += RIDGE;
  }
  return matrix;
}

/** For each level, the quantile of the largest absolute t-ratio over the horizons (Montiel Olea and Plagborg-Møller 2019). */
export function supTCriticalValues(
  path: readonly Projection[],
  state: number,
  { draws, room }: NormalDraws,
  levels: readonly number[],
): ArrayLike<number> {
  const root = cholesky(correlationOf(path, state));
  if (!root) return levels.map(() => Number.NaN);
  const { data, rows, cols } = multiply(draws, transpose(root), room);
  const largest = new Float64Array(rows);
  for (let r = 0; r < rows; r++) {
    let most = 0;
    for (let cell = r * cols; cell < (r + 1) * cols; cell++)
      if (Math.abs(data[cell]) > most) most = Math.abs(data[cell]);
    largest[r] = most;
  }
  return quantiles(largest, levels);
}
