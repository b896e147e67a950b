import { normalCdf, normalDensity, normalLogCdf } from "@shockwise/distributions";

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
  logCdf(index, slopes, i) {
    // Far in the tail both the density and the probability underflow.
    if (index < -30) {
      slopes[i] = -index - 1 / index + 2 / index ** 3;
      return normalLogCdf(index);
    }
    const probability = normalCdf(index);
    slopes[i] = normalDensity(index) / probability;
    return Math.log(probability);
  },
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
