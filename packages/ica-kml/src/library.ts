import { chooseScheme, type Result, type RunSettings, type SchemeChoice } from "@shockwise/core";
import { type SvarOptions, svar } from "@shockwise/var";
import { icaKmlPlugin } from "./plugin";
import type { IcaOptions } from "./schemes/common";
import type { HcKmlOptions } from "./schemes/hc-kml";
import type { KmlOptions } from "./schemes/kml";
import type { MomentGmmOptions } from "./schemes/moment-gmm";
import type { PmlOptions } from "./schemes/pml";
import type { TvKmlOptions } from "./schemes/tv-kml";

/** Non-Gaussian shocks or changing volatility, shared or not, of unknown form. */
export function hcKml(options: HcKmlOptions = {}): SchemeChoice {
  return chooseScheme(icaKmlPlugin, "hc-kml", options);
}

/** Independent non-Gaussian shocks, by kernel maximum likelihood. */
export function kml(options: KmlOptions = {}): SchemeChoice {
  return chooseScheme(icaKmlPlugin, "kml", options);
}

/** Kernel maximum likelihood with the shocks' variances known. */
export function tvKml(options: TvKmlOptions): SchemeChoice {
  return chooseScheme(icaKmlPlugin, "tv-kml", options);
}

/** Independent shocks, by pseudo maximum likelihood with a fixed density. */
export function pml(options: PmlOptions = {}): SchemeChoice {
  return chooseScheme(icaKmlPlugin, "pml", options);
}

/** Independent Student-t shocks. */
export function studentT(options: IcaOptions = {}): SchemeChoice {
  return chooseScheme(icaKmlPlugin, "student-t", options);
}

/** Independent shocks that are each a mixture of two normals. */
export function normalMixture(options: IcaOptions = {}): SchemeChoice {
  return chooseScheme(icaKmlPlugin, "normal-mixture", options);
}

/** Two-step GMM on co-skewness and asymmetric co-kurtosis. */
export function momentGmm(options: MomentGmmOptions = {}): SchemeChoice {
  return chooseScheme(icaKmlPlugin, "moment-gmm", options);
}

/** The least dependent shocks, by distance covariance. */
export function distanceCovariance(options: IcaOptions = {}): SchemeChoice {
  return chooseScheme(icaKmlPlugin, "distance-covariance", options);
}

export type UnmixOptions = Pick<SvarOptions, "identify" | "shockNames" | "shockSigns" | "bootstrap" | "bands" | "seed">;

/** Separates rows of observations into shocks, with no VAR: only their means are removed. The columns are `x1`, `x2`, ... */
export async function unmix(
  observations: readonly ArrayLike<number>[],
  options: UnmixOptions = {},
  settings?: RunSettings,
): Promise<Result> {
  const variables = Array.from({ length: observations[0]?.length ?? 0 }, (_, j) => `x${j + 1}`);
  const data = Object.fromEntries(variables.map((name, j) => [name, observations.map((row) => row[j])]));
  return svar(data, { identify: hcKml(), ...options, variables, lags: 0, horizon: 0, diagnostics: false }, settings);
}
