import { summariseDraws } from "./percentiles";

/** With normal draws, this share of the median is reached by the 95% band at a t-ratio of 2.5. */
const smallShare = 0.2;

/** Whether a divisor's 95% band reaches zero, or comes so near that ratios to it have very long tails. */
export function canBeNearZero(draws: Float64Array, weights?: Float64Array): boolean {
  const { median, bands } = summariseDraws(1, [0.95], () => draws, weights);
  const nearest = median[0] < 0 ? -bands[0].upper[0] : bands[0].lower[0];
  return !(nearest > smallShare * Math.abs(median[0]));
}
