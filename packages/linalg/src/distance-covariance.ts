import type { Matrix } from "./matrix.js";
import { roundUp, workspace } from "./workspace.js";

/** Rounds off the kinks where two points tie, which would stall a gradient search. For series of unit variance. */
const ROUNDING = 1e-8;

/**
 * Matteson and Tsay's (2017) U-statistic for the distance covariance of one row of `series` with all the others.
 * `gradient` gets its derivative in that row's values, for changes that rotate the row against the others.
 */
export function distanceCovariance(series: Matrix, row: number, gradient?: Float64Array): number {
  const { rows: count, cols: length } = series;
  const stride = roundUp(length, 2);
  const [along, across, slopes] = [0, 1, 2].map((offset) => (count + offset) * stride);
  const space = workspace(slopes + stride);
  const { heap, kernels } = space;
  heap.fill(0, 0, slopes + stride);
  for (let i = 0; i < count; i++) space.write(i * stride, series.data, ((row + i) % count) * length, length);
  const shape = [space.address(0), count, stride, length, ROUNDING] as const;
  const products = kernels.sumDistances(...shape, space.address(along), space.address(across));

  const pairs = (length * (length - 1)) / 2;
  const perTriple = 1 / (pairs * (length - 2));
  const perPair = 1 / pairs + 2 * perTriple;
  let alongMean = 0;
  let acrossMean = 0;
  let triples = 0;
  for (let t = 0; t < length; t++) {
    alongMean += heap[along + t] / (2 * pairs);
    acrossMean += heap[across + t] / (2 * pairs);
    triples += heap[along + t] * heap[across + t];
  }
  if (gradient) {
    for (let t = 0; t < length; t++) {
      heap[along + t] = (alongMean / (2 * pairs) - perTriple * heap[along + t]) / perPair;
      heap[across + t] = (acrossMean / (2 * pairs) - perTriple * heap[across + t]) / perPair;
    }
    kernels.distanceSlopes(...shape, space.address(across), space.address(along), space.address(slopes));
    for (let t = 0; t < length; t++) gradient[t] = perPair * heap[slopes + t];
  }
  return perPair * products + alongMean * acrossMean - perTriple * triples;
}
