import { describePValue, quote, type Verdict } from "@shockwise/core";
import { shapeFault } from "@shockwise/optimize/internal";
import type { Estimate } from "../estimate";

export const weakRemedy =
  'Read the confidence set, not the estimate. A longer or higher-frequency sample may help, and "qmle" is the most precise method.';

/** The effect is identified when every condition is met and its confidence set is one bounded interval. */
export function judge(estimate: Estimate, endogenous: string): Verdict {
  const met = estimate.conditions.map(({ test, size }) => test.pValue < size);
  const evidence = estimate.conditions.map(({ test, size, claim }, i) => {
    const needed = met[i] ? "" : `, where below ${size} is needed`;
    return `The data ${met[i] ? "show" : "do not show"} that ${claim} (${describePValue(test.pValue)}${needed}).`;
  });
  const fault = estimate.profile && shapeFault(estimate.profile.intervals);
  if (estimate.profile) evidence.push(`The confidence set is ${fault ?? "one bounded interval"}.`);
  const effect = `the effect of ${quote(endogenous)}`;
  const { assumption } = estimate;
  if (assumption) {
    const isRejected = assumption.test.pValue < assumption.size;
    evidence.push(
      `The data ${isRejected ? "reject" : "do not reject"} that ${assumption.claim} (${describePValue(assumption.test.pValue)}).`,
    );
    const summary = `This method needs that ${assumption.claim}, which the data reject. Its estimate of ${effect} is biased.`;
    if (isRejected) return { status: "weak", summary, evidence };
  }
  if (!fault && met.every(Boolean)) {
    const proviso = assumption ? `, but only if ${assumption.claim}` : "";
    return {
      status: assumption ? "assumed" : "identified",
      summary: `Changes in volatility identify ${effect}${proviso}.`,
      evidence,
    };
  }
  const summary = `Changes in volatility do not pin down ${effect}. Its estimate and standard error may be far off.`;
  return { status: "weak", summary, evidence };
}
