import { mean, quantiles, variance } from "@shockwise/distributions";
import { effectiveSize } from "./effective-size";
import { foldOrder, normalScores, risingOrder } from "./normal-scores";
import { pool, splitInHalves } from "./pool";

export interface Diagnostics {
  /** The larger of the rank-normalised split R-hats for location and for scale. */
  rhat: number;
  /** The effective number of draws for the centre of the distribution. */
  ess: number;
  /** The smaller of the effective numbers for the 5% and 95% quantiles. */
  essTail: number;
}

function distancesFrom(values: Float64Array, centre: number): Float64Array {
  const distances = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) distances[i] = Math.abs(values[i] - centre);
  return distances;
}

function indicatorsBelow(values: Float64Array, limit: number): Float64Array {
  const indicators = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) indicators[i] = values[i] <= limit ? 1 : 0;
  return indicators;
}

function scaleReduction(chains: readonly Float64Array[]): number {
  const { length } = chains[0];
  return Math.sqrt(variance(chains.map(mean)) / mean(chains.map(variance)) + (length - 1) / length);
}

/** NaN stands for a statistic that does not apply, as to the tail of a quantity with two values. */
const defined = (...values: number[]): number[] => values.filter((value) => !Number.isNaN(value));

/** Convergence diagnostics of Vehtari et al. (2021) for chains of one length. All are NaN for a constant. */
export function diagnose(chains: readonly Float64Array[]): Diagnostics {
  const pooled = pool(chains);
  const [low, median, high] = quantiles(pooled, [0.05, 0.5, 0.95]);
  if (Number.isNaN(median) || pooled.every((value) => value === pooled[0])) {
    return { rhat: NaN, ess: NaN, essTail: NaN };
  }
  const halves = splitInHalves(chains);
  const { length } = halves[0];
  const inHalves = (all: Float64Array): Float64Array[] =>
    halves.map((_, h) => all.subarray(h * length, (h + 1) * length));
  const values = pool(halves);
  const order = risingOrder(values);
  const scores = inHalves(normalScores(values, order));
  const folded = inHalves(normalScores(distancesFrom(values, median), foldOrder(values, order, median)));
  const ess = effectiveSize(scores);
  const tails = defined(...[low, high].map((limit) => effectiveSize(inHalves(indicatorsBelow(values, limit)))));
  return {
    rhat: Math.max(...defined(scaleReduction(scores), scaleReduction(folded))),
    ess,
    essTail: tails.length > 0 ? Math.min(...tails) : ess,
  };
}
