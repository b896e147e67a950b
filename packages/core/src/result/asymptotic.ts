import { chiSquaredSurvival, normalCdf, normalQuantile } from "@shockwise/distributions";
import type { Parameter, Test } from "./schema";

/** A parameter with the interval and p-value of the normal approximation. Without a usable error, the estimate alone. */
export function normalParameter(name: string, estimate: number, stdError: number, level: number): Parameter {
  if (!(stdError > 0 && Number.isFinite(stdError))) return { name, estimate };
  const margin = normalQuantile((1 + level) / 2) * stdError;
  const pValue = 2 * normalCdf(-Math.abs(estimate / stdError));
  return { name, estimate, stdError, lower: estimate - margin, upper: estimate + margin, pValue };
}

/** A chi-squared test. A difference of two minima that rounding has made negative counts as zero. */
export function chiSquaredResult(
  name: string,
  hypothesis: string,
  value: number,
  df: number,
): Test & { pValue: number } {
  const statistic = Math.max(0, value);
  const pValue = chiSquaredSurvival(statistic, df);
  return { name, hypothesis, statistic, distribution: "chi-squared", df: [df], pValue };
}
