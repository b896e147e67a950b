import { gram } from "./cross-product.js";
import { type Matrix, zeros } from "./matrix.js";

/**
 * Newey and West's estimate G(0) + sum of (1 - j / (lags + 1)) (G(j) + G(j)') for j up to `lags`, where G(j) is the sum
 * of s(t) s(t - j)' over the rows of `scores`, divided by their number. The scores are not centred.
 */
export function longRunCovariance(scores: Matrix, lags: number): Matrix {
  if (!(Number.isInteger(lags) && lags >= 0)) throw new RangeError(`longRunCovariance: there cannot be ${lags} lags.`);
  const { rows, cols } = scores;
  // Two rows j apart share lags + 1 - j windows of lags + 1 rows, so one product of moving sums serves for every lag.
  const result = gram(lags === 0 ? scores : movingSums(scores, lags + 1));
  for (let i = 0; i < cols * cols; i++) result.data[i] /= rows * (lags + 1);
  return result;
}

/** Newey and West's (1994) rule of thumb for Bartlett weights: the whole part of 4 (T / 100)^(2/9). */
export function defaultLongRunLags(observations: number): number {
  return Math.floor(4 * (observations / 100) ** (2 / 9));
}

/** The sums over every window of `width` rows that overlaps the matrix. */
function movingSums({ rows, cols, data }: Matrix, width: number): Matrix {
  const sums = zeros(rows + width - 1, cols);
  const out = sums.data;
  const size = rows * cols;
  const span = width * cols;
  for (let i = 0; i < out.length; i++) {
    out[i] = (i >= cols ? out[i - cols] : 0) + (i < size ? data[i] : 0) - (i >= span ? data[i - span] : 0);
  }
  return sums;
}
