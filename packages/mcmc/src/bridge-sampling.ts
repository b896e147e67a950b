import { InputError } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
import { type LogEstimate, logMean, logMeanExp } from "./log-mean";
import { fitNormal } from "./normal-proposal";

export interface BridgeProblem {
  /** Posterior draws in the order made, in coordinates that range over the whole line. Chains may differ in length. */
  chains: readonly (readonly Float64Array[])[];
  /** Likelihood times prior in those coordinates, Jacobian included; -Infinity where it vanishes. */
  logKernel(point: Float64Array): number;
  /** Sizes of runs of coordinates that are nearly independent of each other. One block by default. */
  blocks?: readonly number[];
}

const mostIterations = 500;
const tolerance = 1e-9;

/** log(1 / (1 + exp(-x))). */
function logLogistic(x: number): number {
  return x > 0 ? -Math.log1p(Math.exp(-x)) : x - Math.log1p(Math.exp(x));
}

/** Meng and Wong's (1996) iteration on log(kernel / proposal), with Fruhwirth-Schnatter's (2004) error. */
function solveBridge(atPosterior: Float64Array, atProposal: Float64Array): LogEstimate {
  if (atProposal.every((ratio) => ratio === -Infinity)) return { value: NaN, stdError: Infinity };
  let value = atPosterior.toSorted()[atPosterior.length >> 1];
  const numerator = (): Float64Array => atProposal.map((ratio) => logLogistic(ratio - value));
  const denominator = (): Float64Array => atPosterior.map((ratio) => logLogistic(value - ratio));
  for (let iteration = 0, step = Infinity; iteration < mostIterations && Math.abs(step) > tolerance; iteration++) {
    // Half steps, since whole ones oscillate when the two samples barely overlap.
    step = (logMean(numerator()) - logMean(denominator())) / 2;
    value += step;
  }
  return { value, stdError: Math.hypot(logMeanExp([numerator()]).stdError, logMeanExp([denominator()]).stdError) };
}

/**
 * The log of the kernel's integral: the marginal density. A normal proposal is fitted to one half of each chain and
 * bridged to the other half, since using the same draws for both would bias the estimate.
 */
export function bridgeSampling({ chains, logKernel, blocks }: BridgeProblem, random: Random): LogEstimate {
  const training = chains.flatMap((chain) => chain.slice(0, chain.length >> 1));
  const held = chains.flatMap((chain) => chain.slice(chain.length >> 1));
  const size = held[0].length;
  const proposal = fitNormal(training, blocks ?? [size]);
  if (!proposal) {
    throw new InputError(`There are too few distinct draws to estimate the marginal density.`, `Raise "draws".`, {
      option: "draws",
    });
  }
  const logRatio = (point: Float64Array): number => logKernel(point) - proposal.logDensity(point);
  const point = new Float64Array(size);
  const atProposal = new Float64Array(held.length).map(() => {
    proposal.draw(random, point);
    return logRatio(point);
  });
  return solveBridge(Float64Array.from(held, logRatio), atProposal);
}
