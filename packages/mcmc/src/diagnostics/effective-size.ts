import { mean, variance } from "@shockwise/distributions";
import { autocovarianceOf } from "./autocovariance";

/**
 * The effective size for a mean, by Geyer's initial monotone sequence over several chains (Vehtari et al., 2021,
 * section 3.2). NaN for a constant.
 */
export function effectiveSize(chains: readonly Float64Array[]): number {
  const { length } = chains[0];
  const autocovariance = autocovarianceOf(chains);
  const spread = autocovariance(0);
  const within = (spread * length) / (length - 1);
  const total = spread + (chains.length > 1 ? variance(chains.map(mean)) : 0);
  if (!(total > 0)) return NaN;
  const correlation = (lag: number): number => 1 - (within - autocovariance(lag)) / total;

  let even = 1;
  let pair = even + correlation(1);
  let ceiling = Infinity;
  let sum = 0;
  for (let lag = 2; lag < length - 3 && pair > 0; lag += 2) {
    ceiling = Math.min(ceiling, pair);
    sum += ceiling;
    even = correlation(lag);
    pair = even + correlation(lag + 1);
  }
  const count = chains.length * length;
  const time = 2 * sum - 1 + (pair >= 0 ? even : Math.max(even, 0));
  return count / Math.max(time, 1 / Math.log10(count));
}
