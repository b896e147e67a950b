import {
  block,
  crossProduct,
  dot,
  gram,
  type Matrix,
  multiply,
  selectColumns,
  subtract,
  symmetricEigen,
} from "@shockwise/linalg";
import { orthonormalise } from "@shockwise/linalg/internal";
import type { FStatistic } from "@shockwise/regression";

const sampledRows = 80;

export interface EffectiveF extends FStatistic {
  /** The combination of the regressors that the instruments explain least, at each observation. */
  weakest: Float64Array;
}

/**
 * The strength of unweighted instruments: their squared covariances with the weakest combination of the regressors,
 * over what noise alone would give. It is near 1 for irrelevant instruments, however many, and its inverse is about
 * OLIVE's bias as a share of that of OLS. With one instrument it is the first-stage F.
 *
 * `series` has an instrument in each row, and `regressors` has orthonormal columns. `df` is that of a residual.
 */
export function effectiveF(series: Matrix, regressors: Matrix, df: number): EffectiveF {
  const last = regressors.cols - 1;
  const covariances = multiply(series, regressors);
  const { values, vectors } = symmetricEigen(gram(covariances));
  const signal = Math.max(values[last], 0);
  // Noise along the directions that the stronger combinations take up does nothing for the weakest.
  const directions = orthonormalise(multiply(covariances, block(vectors, 0, last + 1, 0, last)));
  const taken = crossProduct(directions, series);
  const noise = dot(series.data, series.data) - dot(taken.data, taken.data) - signal;
  return {
    statistic: (signal * df) / Math.max(noise, signal * Number.EPSILON),
    df: [Math.min(independentSeries(series, taken), series.rows - last), df],
    weakest: multiply(regressors, selectColumns(vectors, [last])).data,
  };
}

/** Satterthwaite's tr(S)^2 / tr(S^2), from products of observations, so that the covariance S is never formed. */
function independentSeries(series: Matrix, taken: Matrix): number {
  const count = Math.min(sampledRows, series.cols);
  const picked = Array.from({ length: count }, (_, i) => Math.floor((i * series.cols) / count));
  const { data } = subtract(gram(selectColumns(series, picked)), gram(selectColumns(taken, picked)));
  let cross = 0;
  let own = 0;
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < i; j++) {
      cross += data[i * count + j] ** 2;
      own += data[i * count + i] * data[j * count + j];
    }
  }
  return own > cross ? Math.round((10 * own) / cross) / 10 : 1;
}
