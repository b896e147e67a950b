import { chiSquaredSurvival, fSurvival, normalCdf, normalQuantile } from "@shockwise/distributions";
import type { Parameter, Test } from "./schema";

/** A parameter with the interval and p-value of the normal approximation. Without a usable error, the estimate alone. */
export function normalParameter(name: string, estimate: number, stdError: number, level: number): Parameter {
  if (!(stdError > 0 && Number.isFinite(stdError))) return { name, estimate };
  const margin = normalQuantile((1 + level) / 2) * stdError;
  const pValue = 2 * normalCdf(-Math.abs(estimate / stdError));
  return { name, estimate, stdError, lower: estimate - margin, upper: estimate + margin, pValue };
}

/** What a test is called and what it asks. */
type TestHead = Pick<Test, "name" | "subject" | "hypothesis" | "note" | "prominence">;

/** A chi-squared test. A difference of two minima that rounding has made negative counts as zero. */
export function chiSquaredTest(head: TestHead, value: number, df: number): Test & { pValue: number } {
  const statistic = Math.max(0, value);
  return { ...head, statistic, distribution: "chi-squared", df: [df], pValue: chiSquaredSurvival(statistic, df) };
}

/** An F test. A statistic of NaN, which a singular covariance gives, leaves a note in its place. */
export function fTest(head: TestHead, { statistic, df }: { statistic: number; df: [number, number] }): Test {
  if (Number.isNaN(statistic)) {
    return { ...head, note: "It cannot be computed: there are too few rows or clusters for so many restrictions." };
  }
  return { ...head, statistic, distribution: "F", df, pValue: fSurvival(statistic, ...df) };
}
