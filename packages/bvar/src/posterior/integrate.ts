// There are at most seven hyperparameters and the rest integrates out, so they need no chain: importance sampling around
// their mode gives independent draws and the marginal density at once.
import { InputError } from "@shockwise/core";
import { logGamma, type Random, studentTQuantile } from "@shockwise/distributions";
import {
  cholesky,
  choleskyLogDeterminant,
  diagonalMatrix,
  fromRows,
  gram,
  inverse,
  type Matrix,
  multiplyVector,
} from "@shockwise/linalg";
import { minimize, numericalHessian, withNumericalGradient } from "@shockwise/optimize";

const points = 1000;
const tailDf = 5;
const mostRounds = 3;
/** A proposal that keeps a smaller share of its points is fitted again to them. */
const goodShare = 0.4;

/** A weighted sample from a density, and the log of its integral. */
export interface Integral {
  mode: Float64Array;
  points: Float64Array[];
  /** They sum to one. */
  weights: Float64Array;
  effective: number;
  logValue: number;
  stdError: number;
}

type LogDensity = (point: Float64Array) => number;

const logTConstant = logGamma((tailDf + 1) / 2) - logGamma(tailDf / 2) - Math.log(tailDf * Math.PI) / 2;
const logT = (x: number): number => logTConstant - ((tailDf + 1) / 2) * Math.log1p((x * x) / tailDf);

function shuffled(values: Float64Array, random: Random): Float64Array {
  const result = values.slice();
  for (let i = result.length - 1; i > 0; i--) {
    const j = random.integer(i + 1);
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result;
}

/** The proposal is a Latin hypercube of Student-t coordinates, times `factor`, around `centre`. */
function sampleAround(
  logDensity: LogDensity,
  centre: Float64Array,
  factor: Matrix,
  grid: Float64Array,
  random: Random,
) {
  const columns = Array.from(centre, () => shuffled(grid, random));
  const logVolume = choleskyLogDeterminant(factor) / 2;
  const logs = new Float64Array(points);
  const drawn = Array.from(logs, (_, p) => {
    const coordinates = columns.map((values) => values[p]);
    const point = multiplyVector(factor, coordinates).map((offset, j) => centre[j] + offset);
    const log = coordinates.reduce((sum, x) => sum - logT(x), logDensity(point) + logVolume);
    logs[p] = Number.isFinite(log) ? log : -Infinity;
    return point;
  });
  const top = Math.max(...logs);
  const total = logs.reduce((sum, log) => sum + Math.exp(log - top), 0);
  const weights = logs.map((log) => Math.exp(log - top) / total);
  const effective = 1 / weights.reduce((sum, weight) => sum + weight * weight, 0);
  const stdError = Math.sqrt(Math.max(0, 1 / effective - 1 / points));
  return { points: drawn, weights, effective, logValue: top + Math.log(total / points), stdError };
}

/** Over wide steps, since narrow ones magnify the last bits, in which engines and units differ. */
function curvatureAt(logDensity: LogDensity, mode: Float64Array): Float64Array {
  const stretch = 2000;
  const loss = withNumericalGradient((offset) => -logDensity(mode.map((x, j) => x + stretch * offset[j])));
  return numericalHessian(loss, new Float64Array(mode.length)).map((value) => value / stretch ** 2);
}

export function integrate(logDensity: LogDensity, start: readonly number[], random: Random): Integral {
  if (start.length === 0) {
    const mode = new Float64Array(0);
    return {
      mode,
      points: [mode],
      weights: Float64Array.of(1),
      effective: Infinity,
      logValue: logDensity(mode),
      stdError: 0,
    };
  }
  const loss = withNumericalGradient((point) => -logDensity(point));
  const { x: mode, value } = minimize(loss, start, { gradientTolerance: 1e-2, maxStep: 1, maxIterations: 100 });
  if (!Number.isFinite(value)) {
    throw new InputError(
      "The data have no density under this prior.",
      "Fix the hyperparameters, or use the flat prior.",
    );
  }
  const covariance = inverse({ rows: start.length, cols: start.length, data: curvatureAt(logDensity, mode) });
  const factor = (covariance && cholesky(covariance)) ?? diagonalMatrix(start.map(() => 0.3));
  const grid = new Float64Array(points).map((_, p) => studentTQuantile((p + 0.5) / points, tailDf));
  let best = sampleAround(logDensity, mode, factor, grid, random);
  for (let round = 1, last = best; round < mostRounds && last.effective < goodShare * points; round++) {
    const { points: drawn, weights } = last;
    const centre = mode.map((_, j) => drawn.reduce((sum, point, p) => sum + weights[p] * point[j], 0));
    const refitted = cholesky(gram(fromRows(drawn.map((point) => point.map((x, j) => x - centre[j]))), weights));
    last = sampleAround(logDensity, centre, refitted ?? factor, grid, random);
    // A later round that finds mass which an earlier one missed is the truer, even with fewer effective points.
    if (last.effective > best.effective || last.logValue > best.logValue + 3 * best.stdError) best = last;
  }
  return { mode, ...best };
}

/** `count` points of equal weight, evenly spaced through the distribution of the first coordinate. */
export function spreadPoints({ points: drawn, weights }: Integral, count: number): Float64Array[] {
  if (drawn.length === 1) return drawn;
  const spread: Float64Array[] = [];
  let share = 0;
  for (const p of [...drawn.keys()].sort((a, b) => drawn[a][0] - drawn[b][0])) {
    share += weights[p];
    while (spread.length + 0.5 < share * count) spread.push(drawn[p]);
  }
  return spread;
}
