import type { Parameter, Test } from "@shockwise/core";
import { studentTCdf, studentTQuantile } from "@shockwise/distributions";

/** Staiger and Stock's rule: below this F, the bias of IV may pass a tenth of the bias of OLS. */
export const strongF = 10;
export const significance = 0.05;

export interface FStatistic {
  /** NaN where the covariance of the moments is singular. */
  statistic: number;
  df: [number, number];
}

export function twoSidedPValue(t: number, df: number): number {
  return 2 * studentTCdf(-Math.abs(t), df);
}

/** With a `bias`, the interval and the p-value hold whether the estimate has none of it or all of it. */
export function tParameter(
  name: string,
  estimate: number,
  stdError: number,
  df: number,
  level: number,
  bias = 0,
): Parameter {
  const margin = studentTQuantile((1 + level) / 2, df) * stdError;
  const [least, most] = [estimate - Math.max(bias, 0), estimate - Math.min(bias, 0)];
  const pValue = twoSidedPValue(Math.max(0, least, -most) / stdError, df);
  return { name, estimate, stdError, lower: least - margin, upper: most + margin, pValue };
}

export function rejects({ pValue }: Test): boolean {
  return (pValue ?? 1) < significance;
}
