import type { Parameter, Test } from "@shockwise/core";
import { studentTCdf, studentTQuantile } from "@shockwise/distributions";

/** The size of the tests that raise warnings. */
export const significance = 0.05;

/** An F statistic with its two degrees of freedom. */
export interface FStatistic {
  /** NaN where the covariance of the moments is singular. */
  statistic: number;
  df: [number, number];
}

/** From Student's t with `df` degrees of freedom. */
export function twoSidedPValue(t: number, df: number): number {
  return 2 * studentTCdf(-Math.abs(t), df);
}

/**
 * A parameter with the interval and p-value of Student's t, or the estimate alone if its error is NaN. With a `bias`,
 * both hold whether the estimate has none of it or all of it.
 */
export function tParameter(
  name: string,
  estimate: number,
  stdError: number,
  df: number,
  level: number,
  bias = 0,
): Parameter {
  if (Number.isNaN(stdError)) return { name, estimate };
  const margin = studentTQuantile((1 + level) / 2, df) * stdError;
  const [least, most] = [estimate - Math.max(bias, 0), estimate - Math.min(bias, 0)];
  const pValue = twoSidedPValue(Math.max(0, least, -most) / stdError, df);
  return { name, estimate, stdError, lower: least - margin, upper: most + margin, pValue };
}

/** Whether a test has a p-value below `significance`. */
export function rejects({ pValue }: Test): boolean {
  return (pValue ?? 1) < significance;
}
