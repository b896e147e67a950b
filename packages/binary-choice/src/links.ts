import { normalCdf, normalDensity } from "@shockwise/distributions";
import { type SumWithSlopes, sumNormalLogCdf } from "./normal-sums";

/** A symmetric distribution for the choice equation's error. */
export interface Link {
  cdf(index: number): number;
  density(index: number): number;
  /** The derivative of the log of the density. */
  logDensitySlope(index: number): number;
  sumLogCdf: SumWithSlopes;
  /** Minus the second derivative of log F, given the first. */
  curvature(index: number, slope: number): number;
}

const probit: Link = {
  cdf: normalCdf,
  density: normalDensity,
  logDensitySlope: (index) => -index,
  sumLogCdf: sumNormalLogCdf,
  curvature: (index, slope) => slope * (slope + index),
};

const logistic = (index: number): number => 1 / (1 + Math.exp(-index));

const logit: Link = {
  cdf: logistic,
  density: (index) => logistic(index) * logistic(-index),
  logDensitySlope: (index) => 1 - 2 * logistic(index),
  sumLogCdf(indices, slopes, weights) {
    let sum = 0;
    for (let i = 0; i < indices.length; i++) {
      const small = Math.exp(-Math.abs(indices[i]));
      slopes[i] = (indices[i] > 0 ? small : 1) / (1 + small);
      sum += (weights ? weights[i] : 1) * (Math.min(indices[i], 0) - Math.log1p(small));
    }
    return sum;
  },
  curvature: (_, slope) => slope * (1 - slope),
};

export const links = { probit, logit };
