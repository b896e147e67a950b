import type { IdentifyContext } from "@shockwise/core";
import { createScaledKernelLogDensity, kernelLogDensity } from "@shockwise/linalg/internal";
import type { ShockLikelihood } from "../rotation/contrast";
import { epanechnikovTaps } from "./variance-smoother";

/** Silverman's rule for a series of unit variance. The paper prints the exponent without its minus sign. */
export const densityBandwidth = (length: number): number => 1.06 * length ** -0.2;

/**
 * A bootstrap triples the variance that estimating the density adds, and that falls with the cube of the bandwidth. So
 * replications widen it by the cube root of 3. HC-KML does not: for thin-tailed shocks that would widen its bands.
 */
export function bandwidthFor(length: number, { estimate }: IdentifyContext): number {
  return densityBandwidth(length) * (estimate ? Math.cbrt(3) : 1);
}

/** Equation 5 with constant variances: a shock's log likelihood under its own kernel density. */
export function kmlLikelihood(bandwidth: number): ShockLikelihood {
  return (shock, score) => kernelLogDensity(shock, bandwidth, score);
}

/** Equation 6: the same for the shock divided by its smoothed volatility, less the log of that volatility. */
function hcKmlLikelihood(length: number, varianceBandwidth: number): ShockLikelihood {
  return createScaledKernelLogDensity(length, epanechnikovTaps(length, varianceBandwidth), densityBandwidth(length));
}

/** HC-KML's likelihood, or KML's when there is no variance bandwidth. */
export function kernelLikelihood(length: number, varianceBandwidth: number | undefined): ShockLikelihood {
  return varianceBandwidth === undefined
    ? kmlLikelihood(densityBandwidth(length))
    : hcKmlLikelihood(length, varianceBandwidth);
}

/** Equation 5 as it stands: each shock is divided by its own known volatility. */
export function knownVarianceLikelihood(variances: readonly Float64Array[], bandwidth: number): ShockLikelihood {
  const { length } = variances[0];
  const sds = variances.map((path) => path.map(Math.sqrt));
  const jacobians = sds.map((path) => path.reduce((sum, sd) => sum + Math.log(sd), 0));
  const standardised = new Float64Array(length);
  return (shock, score, index) => {
    const sd = sds[index];
    for (let t = 0; t < length; t++) standardised[t] = shock[t] / sd[t];
    const value = kernelLogDensity(standardised, bandwidth, score) - jacobians[index];
    if (score) for (let t = 0; t < length; t++) score[t] /= sd[t];
    return value;
  };
}
