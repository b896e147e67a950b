import { block, cholesky, dot, longRunCovariance, type Matrix, solveLower, zeros } from "@shockwise/linalg";
import { minimizeScalar } from "@shockwise/optimize";
import type { System } from "../system";
import { at } from "./moments";

/** R1 e2, then e2^2, times each of the two at lags 1 to `lags`, from OLS residuals. Its means are A4's matrix. */
function laggedProducts({ rows, outcome, regressor }: System, lags: number): { terms: Matrix; means: Float64Array } {
  const series = [outcome.map((r1, t) => r1 * regressor[t]), regressor.map((e2) => e2 * e2 - 1)];
  const terms = zeros(rows - lags, 4 * lags);
  const means = new Float64Array(terms.cols);
  for (let j = 0; j < terms.cols; j++) {
    const [now, before] = [series[j < 2 * lags ? 0 : 1], series[j % 2]];
    const lag = 1 + ((j % (2 * lags)) >> 1);
    for (let t = lags; t < rows; t++) {
      terms.data[(t - lags) * terms.cols + j] = now[t] * before[t - lag];
      means[j] += (now[t] * before[t - lag]) / terms.rows;
    }
  }
  return { terms, means };
}

/** Starting values by least squares on equations 17 to 19: Theorem 1's solution, then one for each given effect. */
export function closedFormStarts(system: System, lags: number, effects: readonly number[]): Float64Array[] {
  const { means } = laggedProducts(system, lags);
  const [crossNear, crossFar, squareNear, squareFar] = [0, 2, 2 * lags, 2 * lags + 2].map((first) =>
    means.subarray(first, first + 2 * (lags - 1)),
  );
  const slope = (y: Float64Array, x: Float64Array): number => dot(x, y) / dot(x, x);
  const less = (y: Float64Array, b: number, x: Float64Array): Float64Array => y.map((value, i) => value - b * x[i]);
  const stationary = (phi: number): number => Math.max(-0.99, Math.min(0.99, phi));
  const phi22 = stationary(slope(squareFar, squareNear));
  const start = (phi12: number, loading: number): Float64Array => {
    const x = new Float64Array(at.means + 2 * system.basis.cols);
    x.set([phi12, phi22, loading, 0, 1]);
    return x;
  };
  const phi12 = stationary(slope(crossFar, less(crossNear, slope(crossNear, squareNear), squareNear)));
  return [
    start(phi12, slope(less(crossFar, phi12, crossNear), squareNear)),
    ...effects.map((effect) => {
      const phi = stationary(slope(less(crossFar, effect, squareFar), less(crossNear, effect, squareNear)));
      return start(phi, effect * (phi22 - phi));
    }),
  ];
}

const ANGLES = 36;

/** Cragg and Donald's statistic for A4: the least distance from zero of a combination of the matrix's two columns. */
export function rankStatistic(system: System, lags: number, hacLags: number): { statistic: number; df: number } {
  const { terms, means } = laggedProducts(system, lags - 1);
  const size = terms.cols / 2;
  const covariance = longRunCovariance(terms, hacLags);
  const part = (i: number, j: number): Float64Array =>
    block(covariance, i * size, (i + 1) * size, j * size, (j + 1) * size).data;
  const [first, upper, lower, second] = [part(0, 0), part(0, 1), part(1, 0), part(1, 1)];
  const distance = (angle: number): number => {
    const [c, s] = [Math.cos(angle), Math.sin(angle)];
    const data = first.map((value, i) => c * c * value + c * s * (upper[i] + lower[i]) + s * s * second[i]);
    const factor = cholesky({ rows: size, cols: size, data });
    // A combination with no variance is a failure of rank.
    if (!factor) return 0;
    const combined = means.subarray(0, size).map((value, i) => c * value + s * means[size + i]);
    const whitened = solveLower(factor, { rows: size, cols: 1, data: combined }).data;
    return terms.rows * dot(whitened, whitened);
  };
  const step = Math.PI / ANGLES;
  const scan = Array.from({ length: ANGLES }, (_, i) => distance(i * step));
  const nearest = scan.indexOf(Math.min(...scan)) * step;
  return { statistic: minimizeScalar(distance, nearest - step, nearest + step, 1e-6).value, df: size - 1 };
}
