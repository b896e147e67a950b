import type { SchemeChoice } from "@shockwise/core";
import { icaKmlPlugin } from "./plugin";
import type { HcKmlOptions } from "./schemes/hc-kml";
import type { KmlOptions } from "./schemes/kml";

const choose = (scheme: string, options: object): SchemeChoice => ({
  plugin: icaKmlPlugin,
  options: { ...options, scheme },
});

/** Non-Gaussian shocks or changing volatility, shared or not, of unknown form. */
export function hcKml(options: HcKmlOptions = {}): SchemeChoice {
  return choose("hc-kml", options);
}

/** Independent non-Gaussian shocks, by kernel maximum likelihood. */
export function kml(options: KmlOptions = {}): SchemeChoice {
  return choose("kml", options);
}
