// With `svar` here too, this is the only package that a user of these schemes installs.
export { type SideBySideOptions, type SvarOptions, sideBySide, svar } from "@shockwise/var";
export {
  distanceCovariance,
  hcKml,
  kml,
  momentGmm,
  normalMixture,
  pml,
  studentT,
  tvKml,
  type UnmixOptions,
  unmix,
} from "./library";
export { icaKmlPlugin as default } from "./plugin";
export type { IcaOptions } from "./schemes/common";
export type { HcKmlOptions } from "./schemes/hc-kml";
export type { KmlOptions } from "./schemes/kml";
export type { MomentGmmOptions } from "./schemes/moment-gmm";
export type { PmlOptions } from "./schemes/pml";
export type { TvKmlOptions } from "./schemes/tv-kml";
