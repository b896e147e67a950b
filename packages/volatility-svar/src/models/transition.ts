import {
  gram,
  inverse,
  joinColumns,
  logAbsDeterminant,
  type Matrix,
  multiplyVector,
  outerProduct,
  scale,
  transpose,
  zeros,
} from "@shockwise/linalg";
import { sumOfLogs } from "@shockwise/linalg/internal";
import { diagonaliseJointly } from "../likelihood/diagonalise";
import { createShockRegression } from "../likelihood/gls";
import type { Bounds, Start, VarianceModel } from "../likelihood/variance-model";

/** A variance can follow the curve's tail down to nothing in one regime, and the search would never end. */
export const widestLogVariance = 8;

/** A standardised transition variable, with the range of its location and log speed. Equal bounds fix either. */
export interface Transition extends Bounds {
  values: Float64Array;
}

/** The logistic weight of the second regime, at `shared` = [location, log speed]. */
export function transitionWeights(
  { values }: Transition,
  shared: ArrayLike<number>,
  out: Float64Array = new Float64Array(values.length),
): Float64Array {
  const speed = Math.exp(shared[1]);
  for (let t = 0; t < values.length; t++) out[t] = 1 / (1 + Math.exp(-speed * (values[t] - shared[0])));
  return out;
}

/** Points [location, log speed] spread evenly inside the bounds. */
export function transitionGrid({ lower, upper }: Bounds, locations: number, speeds: number): number[][] {
  const along = (p: number, count: number): number[] => [
    ...new Set(Array.from({ length: count }, (_, i) => lower[p] + ((i + 0.5) / count) * (upper[p] - lower[p]))),
  ];
  return along(0, locations).flatMap((location) => along(1, speeds).map((speed) => [location, speed]));
}

/**
 * The best few points of a grid, each scored at the OLS residuals, where its maximum has nearly a closed form. A single
 * start only backs up a known estimate, so its grid is coarse.
 */
function gridStarts(residuals: Matrix, transition: Transition, count: number): Start[] {
  const covariance = (weights: Float64Array): Matrix =>
    scale(gram(residuals, weights), 1 / weights.reduce((a, b) => a + b));
  const scored = transitionGrid(transition, count > 1 ? 30 : 10, count > 1 ? 4 : 2).map((shared) => {
    const weights = transitionWeights(transition, shared);
    const { impact, ratios } = diagonaliseJointly(covariance(weights.map((g) => 1 - g)), covariance(weights));
    const start = { impact, own: Array.from(ratios, (ratio) => [Math.log(ratio)]), shared };
    const { data: shocks } = outerProduct(residuals, inverse(impact) ?? impact);
    let loss = 2 * residuals.rows * logAbsDeterminant(impact);
    for (let cell = 0; cell < shocks.length; cell++) {
      const variance = 1 + weights[Math.floor(cell / ratios.length)] * (ratios[cell % ratios.length] - 1);
      loss += Math.log(variance) + shocks[cell] ** 2 / variance;
    }
    return { start, loss };
  });
  return scored
    .sort((a, b) => a.loss - b.loss)
    .slice(0, count)
    .map(({ start }) => start);
}

/** Variances that move from 1 to exp(own) along a logistic curve (Lütkepohl and Netšunajev 2017). */
export function transitionModel(
  basis: Matrix,
  residuals: Matrix,
  transition: Transition,
  startCount: number,
): VarianceModel {
  const [k, n, { rows }] = [basis.cols, residuals.cols, residuals];
  const columns = joinColumns(basis, residuals);
  const regress = createShockRegression(k, n);
  const moments = zeros(k + n, k + n);
  const byVariable = transpose(residuals);
  const [weights, precision, shock, pulls] = [0, 1, 2, 3].map(() => new Float64Array(rows));

  const curve = new Float64Array(2).fill(Number.NaN);

  function combination(row: Float64Array, own: Float64Array, shared: Float64Array): Float64Array | null {
    // Every shock asks for the same curve in turn.
    if (shared[0] !== curve[0] || shared[1] !== curve[1]) transitionWeights(transition, shared, weights);
    curve.set(shared);
    const rise = Math.expm1(own[0]);
    for (let t = 0; t < rows; t++) precision[t] = 1 / (1 + weights[t] * rise);
    return regress(gram(columns, precision, moments), row);
  }

  return {
    own: { lower: [-widestLogVariance], upper: [widestLogVariance] },
    shared: transition,
    shockLoss(row, own, shared, slopes) {
      const combined = combination(row, own, shared);
      if (!combined) return Infinity;
      multiplyVector(columns, combined, shock);
      const [ratio, speed] = [Math.exp(own[0]), Math.exp(shared[1])];
      let loss = -sumOfLogs(precision) / 2;
      let byRatio = 0;
      let byIndex = 0;
      let byLever = 0;
      const [{ values }, location] = [transition, shared[0]];
      for (let t = 0; t < rows; t++) {
        const pull = shock[t] * precision[t];
        loss += (shock[t] * pull) / 2;
        pulls[t] = pull;
        const weighted = ((precision[t] - pull * pull) / 2) * weights[t];
        byRatio += weighted;
        byIndex += weighted * (1 - weights[t]);
        byLever += weighted * (1 - weights[t]) * (values[t] - location);
      }
      multiplyVector(byVariable, pulls, slopes.row);
      slopes.own[0] = byRatio * ratio;
      slopes.shared[0] -= byIndex * (ratio - 1) * speed;
      slopes.shared[1] += byLever * (ratio - 1) * speed;
      return loss;
    },
    path: (_, own, shared) => transitionWeights(transition, shared).map((g) => 1 + g * Math.expm1(own[0])),
    glsCoefficients: (row, own, shared) => combination(row, own, shared)?.slice(0, k) ?? new Float64Array(k),
    starts: () => gridStarts(residuals, transition, startCount),
  };
}
