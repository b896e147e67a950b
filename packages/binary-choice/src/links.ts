import { normalCdf, normalDensity } from "@shockwise/distributions";
import { normalLogCdfWithSlope } from "./normal-log-cdf";

/** A symmetric distribution for the choice equation's error. */
export interface Link {
  cdf(index: number): number;
  density(index: number): number;
  /** Returns log F(index), and writes its derivative into `slopes[i]`. */
  logCdf(index: number, slopes: Float64Array, i: number): number;
  /** Minus the second derivative of log F, given the first. */
  curvature(index: number, slope: number): number;
}

const probit: Link = {
  cdf: normalCdf,
  density: normalDensity,
  logCdf: normalLogCdfWithSlope,
  curvature: (index, slope) => slope * (slope + index),
};

const logistic = (index: number): number => 1 / (1 + Math.exp(-index));

const logit: Link = {
  cdf: logistic,
  density: (index) => logistic(index) * logistic(-index),
  logCdf(index, slopes, i) {
    const small = Math.exp(-Math.abs(index));
    slopes[i] = (index > 0 ? small : 1) / (1 + small);
    return Math.min(index, 0) - Math.log1p(small);
  },
  curvature: (_, slope) => slope * (1 - slope),
};

export const links = { probit, logit };
