import type { Test, Warning } from "@shockwise/core";
import type { Profile } from "@shockwise/optimize/internal";

export interface Values {
  values: number[];
  stdErrors: number[];
}

/** A test whose null hypothesis leaves the effect unidentified, or else is an assumption. */
export interface Condition {
  test: Test & { pValue: number };
  /** The condition is met when the p-value is below this. */
  size: number;
  /** What the data show when it is met, and what they fail to show when it is not. */
  claim: string;
}

/** What every method finds for one outcome. Its values are beta1, beta2 and delta, then one for each variance name. */
export interface Estimate extends Values {
  varianceNames: string[];
  converged: boolean;
  statistics: Record<string, number>;
  conditions: Condition[];
  /** For a method that is consistent only under an assumption: the test of it, which must not reject. */
  assumption?: Condition;
  /** The test that the errors are uncorrelated, which holds only where the conditions are met. */
  exogeneity: Test;
  otherTests: Test[];
  warnings: Warning[];
  /** Says that the standard errors are known to be too small, so that intervals must come from the profile. */
  understatesErrors?: boolean;
  /** Against the angle of `System`, as a rise over the best fit. */
  profile?: Profile & { threshold: number; method: string };
}

export const uncorrelatedHypothesis = "The two errors are uncorrelated, so OLS is consistent";

/** A profile as its rise over the least value. */
export function riseOver(profile: Profile, least: number): Profile {
  return { ...profile, points: profile.points.map((point) => ({ ...point, value: point.value - least })) };
}

/** A3 asks that the covariance and the regressor's variance be stationary. */
export function persistenceWarnings(persistences: Record<string, number>): Warning[] {
  return Object.entries(persistences)
    .filter(([, value]) => Math.abs(value) >= 1)
    .map(([name, value]) => ({
      code: "unstable",
      message: `The persistence ${name}, which is a + b, is estimated at ${value.toFixed(2)}. The model needs it below 1 in size.`,
      remedy: "Choose a sample without a break in volatility, and compare the other methods.",
      value,
    }));
}
