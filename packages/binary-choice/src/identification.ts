import { chiSquaredTest, describePValue, quote, type Test, type Verdict } from "@shockwise/core";
import { variance } from "@shockwise/distributions";
import { crossProduct, dot, fromColumns, type Matrix } from "@shockwise/linalg";
import { describeStrength, type Strength } from "@shockwise/regression";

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

export function varianceCondition(statistic: number, df: number, endogenous: string): Condition {
  const head = { name: "heteroskedasticity", hypothesis: "The regressor's error has a constant variance" };
  return {
    test: chiSquaredTest(head, statistic, df),
    claim: `the variance of ${quote(endogenous)} moves with the variance regressors`,
  };
}

/** Koenker's (1981) form of the Breusch-Pagan test, which allows fat tails. `basis` is a unit basis, constant first. */
export function varianceMoves(residuals: Float64Array, basis: Matrix, endogenous: string): Condition {
  const squares = residuals.map((value) => value * value);
  const slopes = crossProduct(basis, fromColumns([squares])).data.subarray(1);
  const statistic = dot(slopes, slopes) / ((basis.rows - 1) * variance(squares));
  return varianceCondition(statistic, slopes.length, endogenous);
}

function describeCondition(condition: Condition): string {
  const pValue = describePValue(condition.test.pValue);
  return isMet(condition)
    ? `The data show that ${condition.claim} (${pValue}).`
    : `The data do not show firmly that ${condition.claim} (${pValue}, where below ${SIZE} is needed).`;
}

/** What may identify the effect. Either is enough. */
export interface Sources {
  condition?: Condition;
  strength?: Strength;
}

/** `faults` are sentences on anything else that shows the effect to be unidentified. */
export function judge({ condition, strength }: Sources, faults: readonly string[], endogenous: string): Verdict {
  const evidence = [
    ...(strength ? [describeStrength(strength)] : []),
    ...(condition ? [describeCondition(condition)] : []),
    ...faults,
  ];
  const effect = `the effect of ${quote(endogenous)}`;
  const byVariance = condition !== undefined && isMet(condition);
  if ((byVariance || strength?.isStrong) && faults.length === 0) {
    if (!strength?.isStrong)
      return { status: "identified", summary: `Heteroskedasticity identifies ${effect}.`, evidence };
    const summary = `The instruments ${byVariance ? "and heteroskedasticity each " : ""}identify ${effect}, if they are valid.`;
    return { status: "identified", summary, evidence };
  }
  const cause = strength
    ? `The instruments ${condition ? "and heteroskedasticity " : ""}do`
    : "Heteroskedasticity does";
  const summary = `${cause} not pin down ${effect}. Its estimate and standard error may be far off.`;
  return { status: "weak", summary, evidence };
}
