import { chiSquaredTest, describePValue, quote, type Test, type Verdict } from "@shockwise/core";
import { variance } from "@shockwise/distributions";
import { crossProduct, dot, fromColumns, type Matrix } from "@shockwise/linalg";

/**
 * Heteroskedasticity that is merely significant leaves the effect badly estimated, as a first-stage F of 4 does. With
 * one variance regressor this size asks for a statistic of 10.8.
 */
const SIZE = 0.001;

export interface Condition {
  test: Test & { pValue: number };
  /** What the data show when it is met. */
  claim: string;
}

export const isMet = ({ test }: Condition): boolean => test.pValue < SIZE;

/** Koenker's (1981) form of the Breusch-Pagan test, which allows fat tails. `basis` is a unit basis, constant first. */
export function varianceMoves(residuals: Float64Array, basis: Matrix, endogenous: string): Condition {
  const squares = residuals.map((value) => value * value);
  const slopes = crossProduct(basis, fromColumns([squares])).data.subarray(1);
  const statistic = dot(slopes, slopes) / ((basis.rows - 1) * variance(squares));
  return {
    test: chiSquaredTest(
      { name: "heteroskedasticity", hypothesis: "The regressor's error has a constant variance" },
      statistic,
      slopes.length,
    ),
    claim: `the variance of ${quote(endogenous)} moves with the variance regressors`,
  };
}

/** `faults` are sentences on anything else that shows the effect to be unidentified. */
export function judge(condition: Condition, faults: readonly string[], endogenous: string): Verdict {
  const pValue = describePValue(condition.test.pValue);
  const finding = isMet(condition)
    ? `The data show that ${condition.claim} (${pValue}).`
    : `The data do not show firmly that ${condition.claim} (${pValue}, where below ${SIZE} is needed).`;
  const evidence = [finding, ...faults];
  const effect = `the effect of ${quote(endogenous)}`;
  if (isMet(condition) && faults.length === 0) {
    return { status: "identified", summary: `Heteroskedasticity identifies ${effect}.`, evidence };
  }
  const summary = `There is too little heteroskedasticity to pin down ${effect}. Its estimate and standard error may be far off.`;
  return { status: "weak", summary, evidence };
}
