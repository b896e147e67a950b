import type { SchemeChoice } from "@shockwise/core";
import { volatilityPlugin as plugin } from "./plugin";
import type { GarchOptions } from "./schemes/garch";
import type { VarianceBreakOptions } from "./schemes/variance-break";
import type { VarianceTransitionOptions } from "./schemes/variance-transition";

const choose = (scheme: string, options: object): SchemeChoice => ({ plugin, options: { ...options, scheme } });

/** Shock variances change at known dates. */
export function varianceBreak(options: VarianceBreakOptions): SchemeChoice {
  return choose("variance-break", options);
}

/** Shock variances move between two regimes along a logistic curve. */
export function varianceTransition(options: VarianceTransitionOptions = {}): SchemeChoice {
  return choose("variance-transition", options);
}

/** Each shock has its own GARCH(1,1) variance. */
export function garch(options: GarchOptions = {}): SchemeChoice {
  return choose("garch", options);
}
