import { block, dot, gram, joinColumns, type Matrix, multiplyVector, scale, zeros } from "@shockwise/linalg";
import { diagonaliseJointly } from "../likelihood/diagonalise";
import { createShockRegression } from "../likelihood/gls";
import { unmixingRows } from "../likelihood/maximise";
import type { Start, VarianceModel } from "../likelihood/variance-model";

/** The logarithm of a relative variance stays within this, which no data reach. */
const widestLogVariance = 25;

/**
 * Variances that are constant within regimes, and 1 in the first. A shock's own parameters are its log variances in
 * the others. `edges` are the first row of each regime, and then T. Only the regimes' moment matrices are touched.
 */
export function breakModel(basis: Matrix, residuals: Matrix, edges: readonly number[]): VarianceModel {
  const [k, n] = [basis.cols, residuals.cols];
  const columns = joinColumns(basis, residuals);
  const regimes = edges.slice(1).map((end, r) => ({
    rows: end - edges[r],
    moments: gram(block(columns, edges[r], end, 0, k + n)),
  }));
  const regress = createShockRegression(k, n);
  const weighted = zeros(k + n, k + n);
  const product = new Float64Array(k + n);
  const logVariance = (own: ArrayLike<number>, regime: number): number => (regime === 0 ? 0 : own[regime - 1]);

  function combination(row: Float64Array, own: Float64Array): Float64Array | null {
    weighted.data.set(regimes[0].moments.data);
    for (let r = 1; r < regimes.length; r++) {
      const weight = Math.exp(-own[r - 1]);
      const { data } = regimes[r].moments;
      for (let cell = 0; cell < k * (k + n); cell++) weighted.data[cell] += weight * data[cell];
    }
    return regress(weighted, row);
  }

  function startFrom(first: number, second: number): Start {
    const covariances = regimes.map(({ rows, moments }) => scale(block(moments, k, k + n, k, k + n), 1 / rows));
    const { impact } = diagonaliseJointly(covariances[first], covariances[second]);
    const variances = unmixingRows(impact).map((row) =>
      covariances.map((covariance) => dot(row, multiplyVector(covariance, row))),
    );
    return {
      impact: { ...impact, data: impact.data.map((value, cell) => value * Math.sqrt(variances[cell % n][0])) },
      own: variances.map(([base, ...later]) => later.map((variance) => Math.log(variance / base))),
      shared: [],
    };
  }

  const later = regimes.slice(1);
  return {
    own: { lower: later.map(() => -widestLogVariance), upper: later.map(() => widestLogVariance) },
    shared: { lower: [], upper: [] },
    shockLoss(row, own, _, slopes) {
      const weights = combination(row, own);
      if (!weights) return Infinity;
      let loss = 0;
      slopes.row.fill(0);
      for (let r = 0; r < regimes.length; r++) {
        const precision = Math.exp(-logVariance(own, r));
        const squares = precision * dot(weights, multiplyVector(regimes[r].moments, weights, product));
        loss += (regimes[r].rows * logVariance(own, r) + squares) / 2;
        for (let j = 0; j < n; j++) slopes.row[j] += precision * product[k + j];
        if (r > 0) slopes.own[r - 1] = (regimes[r].rows - squares) / 2;
      }
      return loss;
    },
    path(_, own) {
      const path = new Float64Array(residuals.rows);
      for (let r = 0; r < regimes.length; r++) path.fill(Math.exp(logVariance(own, r)), edges[r], edges[r + 1]);
      return path;
    },
    glsCoefficients: (row, own) => combination(row, own)?.slice(0, k) ?? new Float64Array(k),
    starts: () =>
      regimes.flatMap((_, second) =>
        regimes.slice(Math.max(0, second - 3), second).map((_, back) => startFrom(second - 1 - back, second)),
      ),
  };
}
