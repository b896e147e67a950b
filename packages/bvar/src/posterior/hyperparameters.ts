import { logGamma } from "@shockwise/distributions";

/** A hyperparameter as a function of a number that is free to take any value. */
interface Hyperprior {
  start: number;
  valueAt(free: number): number;
  /** Of the free number. */
  logDensity(free: number): number;
}

function gamma(mode: number, sd: number): Hyperprior {
  const ratio = (mode / sd) ** 2;
  const shape = (2 + ratio + Math.sqrt((4 + ratio) * ratio)) / 2;
  const scale = sd / Math.sqrt(shape);
  const constant = logGamma(shape) + shape * Math.log(scale);
  return {
    start: Math.log(mode),
    valueAt: Math.exp,
    logDensity: (free) => shape * free - Math.exp(free) / scale - constant,
  };
}

const pareto: Hyperprior = {
  start: Math.log(5),
  valueAt: (free) => 1 + Math.exp(free),
  logDensity: (free) => free - 2 * Math.log1p(Math.exp(free)),
};

function beta(a: number, b: number): Hyperprior {
  const constant = logGamma(a) + logGamma(b) - logGamma(a + b);
  return {
    start: Math.log(a / b),
    valueAt: (free) => 1 / (1 + Math.exp(-free)),
    logDensity: (free) => a * free - (a + b) * Math.log1p(Math.exp(free)) - constant,
  };
}

/** Those of Giannone, Lenza and Primiceri (2015), and of Lenza and Primiceri (2022). */
export const hyperpriors = {
  tightness: gamma(0.2, 0.4),
  sumOfCoefficients: gamma(1, 1),
  initialObservation: gamma(1, 1),
  volatility1: pareto,
  volatility2: pareto,
  volatility3: pareto,
  // Its mode is 0.8 and its standard deviation 0.2.
  volatilityDecay: beta(3.035685, 1.508921),
};

export type HyperName = keyof typeof hyperpriors;
/** The values of those that the model has. */
export type Hyperparameters = Partial<Record<HyperName, number>>;

/** The standard deviation of the shocks, so many periods after the pandemic's first. */
export function volatilityAfter(values: Hyperparameters, periods: number): number {
  const { volatility1 = 1, volatility2 = 1, volatility3 = 1, volatilityDecay = 0 } = values;
  if (periods < 0) return 1;
  if (periods < 2) return periods === 0 ? volatility1 : volatility2;
  return 1 + (volatility3 - 1) * volatilityDecay ** (periods - 2);
}
