import { requireRoomFor } from "@shockwise/core";
import type { Matrix } from "@shockwise/linalg";
import { type Contrast, likelihoodContrast } from "../rotation/contrast";

/** Rounds off the kinks where two observations tie, which would stall a gradient search. It moves the value by about 1e-7. */
const rounding = 1e-8;

/** The squared distance between each pair of observations, which no rotation changes. */
function squaredDistances({ rows: n, cols: length, data }: Matrix): Float64Array {
  const squares = new Float64Array((length * (length - 1)) / 2);
  for (let i = 0; i < n; i++) {
    for (let t = 1, pair = 0; t < length; t++) {
      for (let k = 0; k < t; k++) squares[pair++] += (data[i * length + t] - data[i * length + k]) ** 2;
    }
  }
  return squares;
}

/** Matteson and Tsay's (2017) U-statistic for the distance covariance of each shock with all the others, summed. */
export function distanceCovarianceContrast(white: Matrix, magnification = 1): Contrast {
  const length = white.cols;
  const pairs = (length * (length - 1)) / 2;
  requireRoomFor(3 * pairs, "The distances between all rows", "Use fewer rows, or the kml scheme.", "identify.scheme");
  const squares = squaredDistances(white);
  // Distances along the shock, and along all the others together; and their sums for each observation.
  const [along, across] = [new Float64Array(pairs), new Float64Array(pairs)];
  const [alongSums, acrossSums] = [new Float64Array(length), new Float64Array(length)];
  const size = magnification * length;
  const perTriple = 1 / (pairs * (length - 2));
  const perPair = 1 / pairs + 2 * perTriple;

  function measure(shock: Float64Array): number {
    alongSums.fill(0);
    acrossSums.fill(0);
    let products = 0;
    for (let t = 1, pair = 0; t < length; t++) {
      let ownAlong = 0;
      let ownAcross = 0;
      for (let k = 0; k < t; k++, pair++) {
        const gap = shock[t] - shock[k];
        const a = Math.sqrt(gap * gap + rounding);
        const b = Math.sqrt(squares[pair] - gap * gap + rounding);
        along[pair] = a;
        across[pair] = b;
        products += a * b;
        ownAlong += a;
        ownAcross += b;
        alongSums[k] += a;
        acrossSums[k] += b;
      }
      alongSums[t] += ownAlong;
      acrossSums[t] += ownAcross;
    }
    return products;
  }

  function differentiate(shock: Float64Array, score: Float64Array, alongMean: number, acrossMean: number): void {
    score.fill(0);
    for (let t = 1, pair = 0; t < length; t++) {
      const alongBase = acrossMean / pairs - perTriple * acrossSums[t];
      const acrossBase = alongMean / pairs - perTriple * alongSums[t];
      let own = 0;
      for (let k = 0; k < t; k++, pair++) {
        const a = along[pair];
        const b = across[pair];
        const byAlong = perPair * b + alongBase - perTriple * acrossSums[k];
        const byAcross = perPair * a + acrossBase - perTriple * alongSums[k];
        const slope = (size * (shock[t] - shock[k]) * (byAlong * b - byAcross * a)) / (a * b);
        own += slope;
        score[k] += slope;
      }
      score[t] -= own;
    }
  }

  // The contrast is minus a likelihood over T, so each shock's dependence enters times minus T.
  return likelihoodContrast(white, (shock, score) => {
    const products = measure(shock);
    let [alongMean, acrossMean, triples] = [0, 0, 0];
    for (let t = 0; t < length; t++) {
      alongMean += alongSums[t] / (2 * pairs);
      acrossMean += acrossSums[t] / (2 * pairs);
      triples += alongSums[t] * acrossSums[t];
    }
    if (score) differentiate(shock, score, alongMean, acrossMean);
    return -size * (perPair * products + alongMean * acrossMean - perTriple * triples);
  });
}
