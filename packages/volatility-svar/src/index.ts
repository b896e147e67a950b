// With `svar` here too, this is the only package that a user of these schemes installs.
export { type SideBySideOptions, type SvarOptions, sideBySide, svar } from "@shockwise/var";
export { garch, varianceBreak, varianceTransition } from "./library";
export { volatilityPlugin as default } from "./plugin";
export type { GarchOptions } from "./schemes/garch";
export type { VarianceBreakOptions } from "./schemes/variance-break";
export type { VarianceTransitionOptions } from "./schemes/variance-transition";
