// With `svar` here too, this is the only package that a user of these schemes installs.
export { type SvarOptions, svar } from "@shockwise/var";
export { hcKml, kml } from "./library";
export { icaKmlPlugin as default } from "./plugin";
export type { HcKmlOptions } from "./schemes/hc-kml";
export type { KmlOptions } from "./schemes/kml";
