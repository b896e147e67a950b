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

export function tParameter(name: string, estimate: number, stdError: number, df: number, level: number): Parameter {
  const margin = studentTQuantile((1 + level) / 2, df) * stdError;
  const pValue = twoSidedPValue(estimate / stdError, df);
  return { name, estimate, stdError, lower: estimate - margin, upper: estimate + margin, pValue };
}

export function rejects({ pValue }: Test): boolean {
  return (pValue ?? 1) < significance;
}
