import {
  cholesky,
  choleskyInverse,
  dot,
  gram,
  identity,
  type Matrix,
  multiply,
  multiplyVector,
  outerProduct,
  scale,
  zeros,
} from "@shockwise/linalg";
import { type Contrast, rowsOf } from "../rotation/contrast";

export const momentCount = (n: number): number => 2 * n * (n - 1);

/** T x 2N(N - 1): the terms of equation 10, each shock's square and cube times every other shock. */
function momentTerms(shocks: Matrix): Matrix {
  const { rows: n, cols: length, data } = shocks;
  const terms = zeros(length, momentCount(n));
  for (let t = 0, next = 0; t < length; t++) {
    for (let i = 0; i < n; i++) {
      const own = data[i * length + t];
      for (let j = 0; j < n; j++) {
        if (j === i) continue;
        terms.data[next++] = own * own * data[j * length + t];
        terms.data[next++] = own * own * own * data[j * length + t];
      }
    }
  }
  return terms;
}

/** The inverse of the moments' second moments at some shocks, or null if there are too few rows to have one. */
export function efficientWeight(shocks: Matrix): Matrix | null {
  const factor = cholesky(scale(gram(momentTerms(shocks)), 1 / shocks.cols));
  return factor && choleskyInverse(factor);
}

/** The GMM objective g' W g. */
export function momentContrast(white: Matrix, weight: Matrix = identity(momentCount(white.rows))): Contrast {
  const { rows: n, cols: length } = white;
  const [shocks, scores] = [zeros(n, length), zeros(n, length)];
  const [series, scoreRows] = [shocks, scores].map(rowsOf);
  const pairs = series.flatMap((_, i) => series.flatMap((_, j) => (i === j ? [] : [[i, j]])));
  const moments = new Float64Array(momentCount(n));
  const weighted = new Float64Array(momentCount(n));
  return (rotation, gradient) => {
    multiply(rotation, white, shocks);
    pairs.forEach(([i, j], p) => {
      const [own, other] = [series[i], series[j]];
      let third = 0;
      let fourth = 0;
      for (let t = 0; t < length; t++) {
        const term = own[t] * own[t] * other[t];
        third += term;
        fourth += term * own[t];
      }
      moments[2 * p] = third / length;
      moments[2 * p + 1] = fourth / length;
    });
    multiplyVector(weight, moments, weighted);
    if (gradient) {
      scores.data.fill(0);
      pairs.forEach(([i, j], p) => {
        const [own, other, byOwn, byOther] = [series[i], series[j], scoreRows[i], scoreRows[j]];
        const third = (2 * weighted[2 * p]) / length;
        const fourth = (2 * weighted[2 * p + 1]) / length;
        for (let t = 0; t < length; t++) {
          byOwn[t] += own[t] * other[t] * (2 * third + 3 * fourth * own[t]);
          byOther[t] += own[t] * own[t] * (third + fourth * own[t]);
        }
      });
      outerProduct(scores, white, gradient);
    }
    return dot(moments, weighted);
  };
}
