import { normalQuantile, studentTQuantile } from "@shockwise/distributions";
import type { IntervalRule } from "@shockwise/structural";

/**
 * Overlapping blocks give Bartlett's estimate of a variance. It is too small by the share of the sample in a block,
 * and has only about 1.5 degrees of freedom for each block that fits, so Student's quantile replaces the normal one.
 */
function fewBlocksFactor(level: number, blocks: number): number {
  const tail = (1 + level) / 2;
  return (Math.sqrt(blocks / (blocks - 1)) * studentTQuantile(tail, 1.5 * blocks)) / normalQuantile(tail);
}

/**
 * Replications are biased against the estimate as it is against the truth, so plain percentiles double the bias and
 * can leave the estimate outside its own band. Centring their median on the estimate takes the second half away, and
 * on a corrected `centre` the first half too. A band then stretches to the estimate if it would not hold it.
 */
export function intervalRule(
  options: { interval: string; blockLength?: number },
  rows: number,
): IntervalRule | undefined {
  const { interval, blockLength } = options;
  if (interval === "percentile") return undefined;
  return (estimate, { median, bands }, [least, most], centre = estimate) =>
    bands.map(({ level, lower, upper }) => {
      const widening = blockLength ? fewBlocksFactor(level, rows / blockLength) : 1;
      const shift = (limits: Float64Array, outermost: (a: number, b: number) => number): Float64Array =>
        limits.map((limit, cell) =>
          Math.min(most, Math.max(least, outermost(estimate[cell], centre[cell] + widening * (limit - median[cell])))),
        );
      return { level, lower: shift(lower, Math.min), upper: shift(upper, Math.max) };
    });
}
