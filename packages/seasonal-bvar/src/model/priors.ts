import {
  chiSquaredCdf,
  chiSquaredQuantile,
  logGamma,
  normalCdf,
  normalQuantile,
  studentTCdf,
  studentTQuantile,
} from "@shockwise/distributions";

/** location + scale x, cut to [min, max], where x has a standard distribution. `shape` is a t's df. */
export interface Prior {
  readonly family: "normal" | "t" | "uniform" | "gamma";
  readonly location: number;
  readonly scale: number;
  readonly shape: number;
  readonly min: number;
  readonly max: number;
}

interface Family {
  logKernel(x: number, shape: number): number;
  slope(x: number, shape: number): number;
  logConstant(shape: number): number;
  cdf(x: number, shape: number): number;
  quantile(probability: number, shape: number): number;
}

const families: Record<Prior["family"], Family> = {
  normal: {
    logKernel: (x) => (-x * x) / 2,
    slope: (x) => -x,
    logConstant: () => -Math.log(2 * Math.PI) / 2,
    cdf: (x) => normalCdf(x),
    quantile: (probability) => normalQuantile(probability),
  },
  t: {
    logKernel: (x, df) => (-(df + 1) / 2) * Math.log1p((x * x) / df),
    slope: (x, df) => (-(df + 1) * x) / (df + x * x),
    logConstant: (df) => logGamma((df + 1) / 2) - logGamma(df / 2) - Math.log(df * Math.PI) / 2,
    cdf: studentTCdf,
    quantile: studentTQuantile,
  },
  uniform: { logKernel: () => 0, slope: () => 0, logConstant: () => 0, cdf: (x) => x, quantile: (share) => share },
  gamma: {
    logKernel: (x, shape) => (shape - 1) * Math.log(x) - x,
    slope: (x, shape) => (shape - 1) / x - 1,
    logConstant: (shape) => -logGamma(shape),
    cdf: (x, shape) => chiSquaredCdf(2 * x, 2 * shape),
    quantile: (probability, shape) => chiSquaredQuantile(probability, 2 * shape) / 2,
  },
};

function cdf({ family, location, scale, shape }: Prior, value: number): number {
  return Number.isFinite(value) ? families[family].cdf((value - location) / scale, shape) : Number(value > 0);
}

/** The probability that truncation keeps. */
export const priorMass = (prior: Prior): number => cdf(prior, prior.max) - cdf(prior, prior.min);

/** The log density, less a constant. */
export function priorLogKernel({ family, location, scale, shape, min, max }: Prior, value: number): number {
  return value > min && value < max ? families[family].logKernel((value - location) / scale, shape) : -Infinity;
}

export function priorSlope({ family, location, scale, shape }: Prior, value: number): number {
  return families[family].slope((value - location) / scale, shape) / scale;
}

export function priorDensity(prior: Prior, value: number): number {
  const logDensity = priorLogKernel(prior, value) + families[prior.family].logConstant(prior.shape);
  return Math.exp(logDensity) / (prior.scale * priorMass(prior));
}

export function priorQuantile(prior: Prior, probability: number): number {
  const untruncated = cdf(prior, prior.min) + probability * priorMass(prior);
  return prior.location + prior.scale * families[prior.family].quantile(untruncated, prior.shape);
}

/** The interquartile range. */
export const priorSpread = (prior: Prior): number => priorQuantile(prior, 0.75) - priorQuantile(prior, 0.25);
