import { chiSquaredSurvival, logGamma, normalCdf, quantiles } from "@shockwise/distributions";
import { findRoot } from "@shockwise/optimize";
import type { Transition } from "./model";

export const leastGamma = 0.01;
const logRootTwoPi = Math.log(2 * Math.PI) / 2;

/** Appendix C. Each `logConstant` makes the truncated density integrate to one. */
export interface TransitionPrior {
  gamma: { shape: number; scale: number; logConstant: number };
  c: { mean: number; sd: number; min: number; max: number; logConstant: number };
  positivePsi: boolean;
}

export interface TransitionBeliefs {
  gammaMean: number;
  gammaSd: number;
  centralShare: number;
  positivePsi: boolean;
}

function midpointPrior(z: Float64Array, centralShare: number): TransitionPrior["c"] {
  const [min, low, mean, high, max] = quantiles(z, [0.01, 0.5 - centralShare / 2, 0.5, 0.5 + centralShare / 2, 0.99]);
  const mass = (from: number, to: number, sd: number): number =>
    normalCdf((to - mean) / sd) - normalCdf((from - mean) / sd);
  const excess = (sd: number): number => mass(low, high, sd) / mass(min, max, sd) - 0.95;
  // With many ties, as in a dummy, no SD gives 95%.
  const sd = excess(0.01) > 0 && excess(100) < 0 ? findRoot(excess, 0.01, 100) : 1;
  return { mean, sd, min, max, logConstant: -logRootTwoPi - Math.log(sd * mass(min, max, sd)) };
}

export function transitionPrior(z: Float64Array, beliefs: TransitionBeliefs): TransitionPrior {
  const shape = (beliefs.gammaMean / beliefs.gammaSd) ** 2;
  const scale = beliefs.gammaMean / shape;
  const kept = chiSquaredSurvival((2 * leastGamma) / scale, 2 * shape);
  return {
    gamma: { shape, scale, logConstant: -logGamma(shape) - shape * Math.log(scale) - Math.log(kept) },
    c: midpointPrior(z, beliefs.centralShare),
    positivePsi: beliefs.positivePsi,
  };
}

export function logStandardNormal(value: number): number {
  return -logRootTwoPi - value ** 2 / 2;
}

export const logPrior: Record<keyof Transition, (prior: TransitionPrior, value: number) => number> = {
  gamma: ({ gamma: { shape, scale, logConstant } }, value) =>
    value < leastGamma ? -Infinity : logConstant + (shape - 1) * Math.log(value) - value / scale,
  c: ({ c: { mean, sd, min, max, logConstant } }, value) =>
    value < min || value > max ? -Infinity : logConstant - ((value - mean) / sd) ** 2 / 2,
  psi: ({ positivePsi }, value) =>
    positivePsi && value < 0 ? -Infinity : logStandardNormal(value) + (positivePsi ? Math.LN2 : 0),
};

/** The distribution functions of the truncated priors. */
export const priorProbabilityBelow: Record<"gamma" | "c", (prior: TransitionPrior, value: number) => number> = {
  gamma({ gamma: { shape, scale } }, value) {
    const above = (bound: number): number => chiSquaredSurvival((2 * bound) / scale, 2 * shape);
    return 1 - above(value) / above(leastGamma);
  },
  c({ c: { mean, sd, min, max } }, value) {
    const below = (bound: number): number => normalCdf((bound - mean) / sd);
    return (below(value) - below(min)) / (below(max) - below(min));
  },
};

/** The prior of the named parameters, as a density of log gamma, c and psi. */
export function logPriorOf(prior: TransitionPrior, names: readonly (keyof Transition)[], point: Transition): number {
  let sum = 0;
  for (const name of names) sum += logPrior[name](prior, point[name]) + (name === "gamma" ? Math.log(point.gamma) : 0);
  return sum;
}

export function estimated(fixed: Partial<Transition>): (keyof Transition)[] {
  return (["gamma", "c", "psi"] as const).filter((name) => fixed[name] === undefined);
}
