import { gram } from "./cross-product.js";
import { type Matrix, zeros } from "./matrix.js";
import { chunkRows, readProduct, TILE } from "./tiling.js";
import { roundUp, workspace } from "./workspace.js";

/**
 * Newey and West's estimate G(0) + sum of (1 - j / (lags + 1)) (G(j) + G(j)') for j up to `lags`, where G(j) is the sum
 * of s(t) s(t - j)' over the rows of `scores`, divided by their number. The scores are not centred.
 */
export function longRunCovariance(scores: Matrix, lags: number): Matrix {
  if (!(Number.isInteger(lags) && lags >= 0)) throw new RangeError(`longRunCovariance: there cannot be ${lags} lags.`);
  const { rows, cols } = scores;
  // Two rows j apart share lags + 1 - j windows of lags + 1 rows, so one product of moving sums serves for every lag.
  const result = lags === 0 ? gram(scores) : gramOfMovingSums(scores, lags + 1);
  for (let i = 0; i < cols * cols; i++) result.data[i] /= rows * (lags + 1);
  return result;
}

/** Newey and West's (1994) rule of thumb for Bartlett weights: the whole part of 4 (T / 100)^(2/9). */
export function defaultLongRunLags(observations: number): number {
  return Math.floor(4 * (observations / 100) ** (2 / 9));
}

/** The Gram matrix of the sums over every window of `width` rows that overlaps the matrix, a chunk at a time. */
function gramOfMovingSums({ rows, cols, data }: Matrix, width: number): Matrix {
  const windows = rows + width - 1;
  const stride = roundUp(cols, TILE);
  const maxHeight = Math.max(width, chunkRows(windows, 2 * cols));
  const source = stride * stride;
  const sums = source + (maxHeight + width) * cols;
  const space = workspace(sums + maxHeight * cols + TILE);
  const { kernels, heap } = space;
  const [product, sumsAt] = [space.address(0), space.address(sums)];
  heap.fill(0, 0, source);
  for (let window = 0; window < windows; window += maxHeight) {
    const height = Math.min(maxHeight, windows - window);
    const top = window - width + 1;
    const [first, end] = [Math.max(top, 0), Math.min(window + height, rows)];
    if (top < 0 || window + height > rows) heap.fill(0, source, sums);
    space.write(source + (first - top) * cols, data, first * cols, (end - first) * cols);
    kernels.movingSums(space.address(source), width, sumsAt, height, cols);
    kernels.addProduct(sumsAt, 1, cols, sumsAt, cols, product, stride, cols, height, cols, true);
  }
  kernels.mirrorUpper(product, stride, cols);
  const result = zeros(cols, cols);
  readProduct(space, 0, result, 0, cols);
  return result;
}
