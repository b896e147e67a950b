import { chooseScheme, type SchemeChoice } from "@shockwise/core";
import { volatilityPlugin } from "./plugin";
import type { GarchOptions } from "./schemes/garch";
import type { VarianceBreakOptions } from "./schemes/variance-break";
import type { VarianceTransitionOptions } from "./schemes/variance-transition";

/** Shock variances change at known dates. */
export function varianceBreak(options: VarianceBreakOptions): SchemeChoice {
  return chooseScheme(volatilityPlugin, "variance-break", options);
}

/** Shock variances move between two regimes along a logistic curve. */
export function varianceTransition(options: VarianceTransitionOptions = {}): SchemeChoice {
  return chooseScheme(volatilityPlugin, "variance-transition", options);
}

/** Each shock has its own GARCH(1,1) variance. */
export function garch(options: GarchOptions = {}): SchemeChoice {
  return chooseScheme(volatilityPlugin, "garch", options);
}
