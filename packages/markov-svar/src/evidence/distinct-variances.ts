import { logGamma } from "@shockwise/distributions";
import { logMean, spreadDraws } from "@shockwise/mcmc/internal";
import { range } from "../model/model";
import type { Posterior } from "../posterior";
import { readDraw } from "../sampler/chain";

export interface PairEvidence {
  shocks: [number, number];
  /** For distinct relative variances, against equal ones in every regime. */
  logBayesFactor: number;
}

const mostDraws = 4000;

function pairsOf(size: number): [number, number][] {
  return range(size).flatMap((i) =>
    range(size)
      .slice(i + 1)
      .map((j): [number, number] => [i, j]),
  );
}

/** The density at zero of the log ratio of two IG2 variables with the same degrees of freedom. */
function logDensityOfEquality(df: number, first: number, second: number): number {
  return df * Math.log(Math.sqrt(first * second) / (first + second)) + logGamma(df) - 2 * logGamma(df / 2);
}

/**
 * Savage-Dickey ratios, averaged over the conditionals of equation 15. Unlike a Wald test or an interval for the
 * difference, a Bayes factor stays valid although equal variances leave A0 unidentified.
 */
export function distinctVariances({ model, draws, labeller }: Posterior): PairEvidence[] {
  const { size, regimes, variancePrior } = model;
  const { df, scale } = variancePrior;
  const sample = spreadDraws(draws, mostDraws)
    .map((values) => readDraw(model, values))
    .map((draw) => ({ ...draw, order: labeller(draw).order }));
  const logPrior = (regimes - 1) * logDensityOfEquality(df, scale, scale);
  return pairsOf(size).map((shocks) => {
    const logs = Float64Array.from(sample, ({ squares, counts, order }) => {
      let sum = 0;
      for (let m = 1; m < regimes; m++) {
        const [first, second] = shocks.map((shock) => scale + squares.data[m * size + order[shock]]);
        sum += logDensityOfEquality(df + counts.data[m], first, second);
      }
      return sum;
    });
    return { shocks, logBayesFactor: logPrior - logMean(logs) };
  });
}
