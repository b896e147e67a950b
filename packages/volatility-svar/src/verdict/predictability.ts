import type { Random } from "@shockwise/distributions";
import { centreColumns, copy, crossProduct, fromColumns, type Matrix, zeros } from "@shockwise/linalg";

/** How well a variance model predicts a pair's T x 2 shape scores. Larger is better. */
export type Predictability = (scores: Matrix) => number;

/** The analysis of variance over regimes, whose first rows and end are `edges`. */
export function byRegime(edges: readonly number[]): Predictability {
  return ({ data }) =>
    edges.slice(1).reduce((total, end, r) => {
      let first = 0;
      let second = 0;
      for (let t = edges[r]; t < end; t++) {
        first += data[2 * t];
        second += data[2 * t + 1];
      }
      return total + (first * first + second * second) / (end - edges[r]);
    }, 0);
}

/** The best fit among several curves. The data chose the curve, so the test must allow for the choice. */
export function byBestCurve(curves: readonly Float64Array[]): Predictability {
  const centred = centreColumns(fromColumns(curves));
  const squares = curves.map((_, c) =>
    centred.data.reduce((sum, value, cell) => (cell % curves.length === c ? sum + value * value : sum), 0),
  );
  const products = zeros(2, curves.length);
  return (scores) => {
    const { data } = crossProduct(scores, centred, products);
    return Math.max(...squares.map((sum, c) => (data[c] ** 2 + data[curves.length + c] ** 2) / (sum || 1)));
  };
}

const decays = [0, 0.6, 0.85, 0.95];

/** The best standardised correlation of the scores with a moving average of their own past. */
export const byOwnPast: Predictability = ({ rows, data }) => {
  const fits = decays.map((decay) => {
    let first = 0;
    let second = 0;
    let sum = 0;
    for (let t = 0; t < rows; t++) {
      sum += data[2 * t] * first + data[2 * t + 1] * second;
      first = data[2 * t] + decay * first;
      second = data[2 * t + 1] + decay * second;
    }
    return sum * Math.sqrt((1 - decay * decay) / (2 * rows));
  });
  return Math.max(...fits);
};

const permutations = 999;

/** The p-value from shuffling the dates, under which nothing predicts the scores. */
export function permutationTest(
  scores: Matrix,
  measure: Predictability,
  random: Random,
): { statistic: number; pValue: number } {
  const statistic = measure(scores);
  const shuffled = copy(scores);
  const { data } = shuffled;
  let asLarge = 1;
  for (let draw = 0; draw < permutations; draw++) {
    for (let t = scores.rows - 1; t > 0; t--) {
      const other = random.integer(t + 1);
      for (let c = 0; c < 2; c++) {
        const kept = data[2 * t + c];
        data[2 * t + c] = data[2 * other + c];
        data[2 * other + c] = kept;
      }
    }
    if (measure(shuffled) >= statistic) asLarge++;
  }
  return { statistic, pValue: asLarge / (permutations + 1) };
}
