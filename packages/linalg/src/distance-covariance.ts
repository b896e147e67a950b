import type { Matrix } from "./matrix.js";
import { roundUp, workspace } from "./workspace.js";

/**
 * Matteson and Tsay's (2017) U-statistic for the distance covariance of a row of `series` with all the others, summed
 * over the rows. `gradient` gets its derivative in each value, for changes that rotate the rows against each other.
 * Distances are rounded off within `rounding` of zero, since kinks where points tie would stall a gradient search.
 */
export function distanceCovariance(series: Matrix, rounding: number, gradient?: Matrix): number {
  const { rows: count, cols: length } = series;
  const stride = roundUp(length, 2);
  const [along, across, slopes, work] = [1, 2, 3, 4].map((block) => block * count * stride);
  const space = workspace(work + stride);
  const { heap, kernels } = space;
  heap.fill(0, 0, work);
  for (let i = 0; i < count; i++) space.write(i * stride, series.data, i * length, length);
  const shape = [space.address(0), count, stride, length, rounding, space.address(work)] as const;

  const pairs = (length * (length - 1)) / 2;
  const perTriple = 1 / (pairs * (length - 2));
  const perPair = 1 / pairs + 2 * perTriple;
  let total = perPair * kernels.sumDistances(...shape, space.address(along), space.address(across));
  for (let first = 0; first < along; first += stride) {
    let alongMean = 0;
    let acrossMean = 0;
    for (let t = first; t < first + length; t++) {
      alongMean += heap[along + t] / (2 * pairs);
      acrossMean += heap[across + t] / (2 * pairs);
      total -= perTriple * heap[along + t] * heap[across + t];
    }
    total += alongMean * acrossMean;
    for (let t = first; t < first + length; t++) {
      heap[along + t] = (alongMean / (2 * pairs) - perTriple * heap[along + t]) / perPair;
      heap[across + t] = (acrossMean / (2 * pairs) - perTriple * heap[across + t]) / perPair;
    }
  }
  if (gradient) {
    kernels.distanceSlopes(...shape, space.address(across), space.address(along), space.address(slopes));
    for (let i = 0; i < count; i++) {
      for (let t = 0; t < length; t++) gradient.data[i * length + t] = perPair * heap[slopes + i * stride + t];
    }
  }
  return total;
}
