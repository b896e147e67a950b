import { mean, variance } from "@shockwise/distributions";
import { effectiveSize } from "./diagnostics/effective-size";
import { pool, splitInHalves } from "./diagnostics/pool";

/** A logarithm with its Monte Carlo standard error. */
export interface LogEstimate {
  value: number;
  stdError: number;
}

/** The log of the mean of exp(x), where no error is needed. */
export function logMean(logs: Float64Array): number {
  const top = logs.reduce((a, b) => Math.max(a, b));
  return top + Math.log(logs.reduce((sum, value) => sum + Math.exp(value - top), 0) / logs.length);
}

/** The log of the mean of exp(x) over chains of one length. The error allows for their autocorrelation. */
export function logMeanExp(chains: readonly Float64Array[]): LogEstimate {
  const top = pool(chains).reduce((a, b) => Math.max(a, b));
  if (top === -Infinity) return { value: top, stdError: Infinity };
  const scaled = chains.map((chain) => chain.map((value) => Math.exp(value - top)));
  const pooled = pool(scaled);
  const average = mean(pooled);
  const spread = variance(pooled);
  const stdError = spread > 0 ? Math.sqrt(spread / effectiveSize(splitInHalves(scaled))) / average : 0;
  return { value: top + Math.log(average), stdError };
}
