import { describePValue, quote, type Verdict } from "@shockwise/core";
import type { Estimate } from "../estimate";

export const weakRemedy =
  'Read the confidence set, not the estimate. A longer or higher-frequency sample may help, and "qmle" is the most precise method.';

/** What is wrong with the confidence set's shape, if anything. */
function shapeFault({ profile }: Estimate): string | undefined {
  if (!profile) return undefined;
  if (profile.intervals.some(({ lower, upper }) => lower === undefined || upper === undefined)) return "unbounded";
  return profile.intervals.length > 1 ? "in pieces" : undefined;
}

/** The effect is identified when every condition is met and its confidence set is one bounded interval. */
export function judge(estimate: Estimate, endogenous: string): Verdict {
  const met = estimate.conditions.map(({ test, size }) => test.pValue < size);
  const evidence = estimate.conditions.map(({ test, size, claim }, i) => {
    const needed = met[i] ? "" : `, where below ${size} is needed`;
    return `The data ${met[i] ? "show" : "do not show"} that ${claim} (${describePValue(test.pValue)}${needed}).`;
  });
  const fault = shapeFault(estimate);
  if (estimate.profile) evidence.push(`The confidence set is ${fault ?? "one bounded interval"}.`);
  const effect = `the effect of ${quote(endogenous)}`;
  if (!fault && met.every(Boolean)) {
    return { status: "identified", summary: `Changes in volatility identify ${effect}.`, evidence };
  }
  const summary = `Changes in volatility do not pin down ${effect}. Its estimate and standard error may be far off.`;
  return { status: "weak", summary, evidence };
}
