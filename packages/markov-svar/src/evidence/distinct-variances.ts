import { logGamma } from "@shockwise/distributions";
import { logMean, spreadDraws } from "@shockwise/mcmc";
import { pairsOf } from "@shockwise/structural";
import { range } from "../model/model";
import type { Posterior } from "../posterior";
import { readDraw } from "../sampler/chain";

export interface PairEvidence {
  shocks: [number, number];
  /** For distinct relative variances, against equal ones in every regime. */
  logBayesFactor: number;
}

const mostDraws = 4000;

// The log ratio of two IG2 variables with the same degrees of freedom has, at zero, the sum of these as its log density.
const logConstant = (df: number): number => logGamma(df) - 2 * logGamma(df / 2);
const logKernel = (df: number, first: number, second: number): number =>
  df * Math.log(Math.sqrt(first * second) / (first + second));

/**
 * Savage-Dickey ratios, averaged over the conditionals of equation 15. Unlike a Wald test or an interval for the
 * difference, a Bayes factor stays valid although equal variances leave A0 unidentified.
 */
export function distinctVariances({ model, draws, labeller }: Posterior): PairEvidence[] {
  const { size, regimes, variancePrior } = model;
  const { df, scale } = variancePrior;
  const pairs = pairsOf(range(size));
  const sample = spreadDraws(draws, mostDraws);
  const logs = pairs.map(() => new Float64Array(sample.length));
  sample.forEach((values, r) => {
    const draw = readDraw(model, values);
    const { order } = labeller(draw);
    for (let m = 1; m < regimes; m++) {
      const degrees = df + draw.counts.data[m];
      const constant = logConstant(degrees);
      const scales = order.map((n) => scale + draw.squares.data[m * size + n]);
      for (let k = 0; k < pairs.length; k++)
        logs[k][r] += constant + logKernel(degrees, scales[pairs[k][0]], scales[pairs[k][1]]);
    }
  });
  const logPrior = (regimes - 1) * (logConstant(df) + logKernel(df, scale, scale));
  return pairs.map((shocks, k) => ({ shocks, logBayesFactor: logPrior - logMean(logs[k]) }));
}
