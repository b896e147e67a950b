import { logGamma } from "@shockwise/distributions";
import { drawAt, type LogEstimate, logMeanExp } from "@shockwise/mcmc";
import { relabel } from "../labelling/relabel";
import { type Parameters, range } from "../model/model";
import type { Posterior } from "../posterior";
import { readDraw } from "../sampler/chain";

/** One of the posterior's many copies of its main mode. */
export interface Mode {
  /** The draws that exact symmetries can carry into it, so carried. */
  chains: Parameters[][];
  contains(parameters: Parameters): boolean;
  /** The log of its posterior probability. */
  logShare: LogEstimate;
}

/**
 * Signs, the order of regimes after the first, and under some priors the order of twin equations, are exact symmetries.
 * The choice of regime 1 is not, so the commonest choice is kept and its share is counted from the draws.
 */
export function foldIntoMode({ model, symmetry, draws, labeller }: Posterior, mostDraws: number): Mode {
  const { exchangeable, twins, ordersKeepingFirst } = symmetry;
  const length = Math.min(draws.length, Math.ceil(mostDraws / draws.chains.length));
  const labelled = draws.chains.map((_, chain) =>
    range(length).map((i) => {
      const draw = readDraw(model, drawAt(draws, chain * draws.length + Math.floor((i * draws.length) / length)));
      const labels = labeller(draw);
      return { draw, labels, base: labels.regimes.indexOf(0) };
    }),
  );
  const byBase = range(model.regimes).map((base) => labelled.flat().filter((entry) => entry.base === base));
  const [pivot] = byBase.reduce((a, b) => (b.length > a.length ? b : a));

  const chains = labelled.map((chain) =>
    chain
      .filter(({ base }) => base === pivot.base)
      .map(({ draw, labels }) => {
        const order = exchangeable ? labels.order : range(model.size);
        const signs = order.map((old) => labels.signs[labels.order.indexOf(old)]);
        const regimes = range(model.regimes).map((m) => labels.regimes[pivot.labels.regimes.indexOf(m)]);
        return relabel(draw, { order, signs, regimes });
      }),
  );
  const share = logMeanExp(
    labelled.map((chain) => Float64Array.from(chain, ({ base }) => Math.log(Number(base === pivot.base)))),
  );
  const logCopies =
    model.size * Math.LN2 +
    Math.log(ordersKeepingFirst) +
    (exchangeable ? twins.reduce((sum, { length }) => sum + logGamma(length + 1), 0) : 0);
  return {
    chains,
    logShare: { ...share, value: share.value - logCopies },
    contains(parameters) {
      const { order, signs, regimes } = labeller(parameters);
      const inOrder = !exchangeable || order.every((old, n) => old === n);
      return inOrder && !signs.includes(-1) && regimes.every((old, m) => old === pivot.labels.regimes[m]);
    },
  };
}
