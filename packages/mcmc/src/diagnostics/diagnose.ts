import { mean, normalQuantile, quantiles, variance } from "@shockwise/distributions";
import { effectiveSize } from "./effective-size";
import { pool, splitInHalves } from "./pool";

export interface Diagnostics {
  /** The larger of the rank-normalised split R-hats for location and for scale. */
  rhat: number;
  /** The effective number of draws for the centre of the distribution. */
  ess: number;
  /** The smaller of the effective numbers for the 5% and 95% quantiles. */
  essTail: number;
}

/** The first index whose value is at least `value`, or beyond it when `past` is set. */
function search(sorted: Float64Array, value: number, past: boolean): number {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value || (past && sorted[middle] === value)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Normal scores of the pooled ranks. A native sort and a search are several times quicker than sorting indices. */
function normalScores(chains: readonly Float64Array[]): Float64Array[] {
  const sorted = pool(chains).sort();
  const score = (value: number): number => {
    const first = search(sorted, value, false);
    const end = sorted[first + 1] === value ? search(sorted, value, true) : first + 1;
    return normalQuantile(((first + 1 + end) / 2 - 3 / 8) / (sorted.length + 1 / 4));
  };
  return chains.map((chain) => chain.map(score));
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
  if (pooled.some(Number.isNaN) || pooled.every((value) => value === pooled[0])) {
    return { rhat: NaN, ess: NaN, essTail: NaN };
  }
  const [low, median, high] = quantiles(pooled, [0.05, 0.5, 0.95]);
  const halves = splitInHalves(chains);
  const mapped = (transform: (value: number) => number): Float64Array[] => halves.map((half) => half.map(transform));
  const scores = normalScores(halves);
  const folded = normalScores(mapped((value) => Math.abs(value - median)));
  const ess = effectiveSize(scores);
  const tails = defined(...[low, high].map((limit) => effectiveSize(mapped((value) => Number(value <= limit)))));
  return {
    rhat: Math.max(...defined(scaleReduction(scores), scaleReduction(folded))),
    ess,
    essTail: tails.length > 0 ? Math.min(...tails) : ess,
  };
}
