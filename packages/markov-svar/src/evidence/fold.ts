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

function commonest(keys: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return [...counts].reduce((best, next) => (next[1] > best[1] ? next : best))[0];
}

/**
 * Signs, the order of regimes after the first, and under some priors the order of twin equations, are exact symmetries.
 * Other labels change the prior, so their commonest choice is kept and its share is counted from the draws.
 */
export function foldIntoMode({ model, symmetry, draws, labeller }: Posterior, mostDraws: number): Mode {
  const { exchangeable, twins, ordersKeepingFirst } = symmetry;
  const length = Math.min(draws.length, Math.ceil(mostDraws / draws.chains.length));
  const labelled = draws.chains.map((_, chain) =>
    range(length).map((i) => {
      const draw = readDraw(model, drawAt(draws, chain * draws.length + Math.floor((i * draws.length) / length)));
      const labels = labeller(draw);
      return { draw, labels, choice: `${labels.regimes.indexOf(0)} ${exchangeable ? "" : labels.order}` };
    }),
  );
  const kept = commonest(labelled.flat().map(({ choice }) => choice));
  const members = labelled.map((chain) => chain.filter(({ choice }) => choice === kept));
  const [{ labels: pivot }] = members.flat();

  const likePivot = (own: number[], target: number[]): number[] => target.map((_, old) => own[target.indexOf(old)]);
  const chains = members.map((chain) =>
    chain.map(({ draw, labels }) =>
      relabel(draw, {
        order: likePivot(labels.order, pivot.order),
        signs: likePivot(labels.signs, pivot.order),
        regimes: likePivot(labels.regimes, pivot.regimes),
      }),
    ),
  );
  const share = logMeanExp(
    labelled.map((chain) => Float64Array.from(chain, ({ choice }) => (choice === kept ? 0 : -Infinity))),
  );
  const logTwinOrders = exchangeable ? twins.reduce((sum, group) => sum + logGamma(group.length + 1), 0) : 0;
  const logCopies = model.size * Math.LN2 + Math.log(ordersKeepingFirst) + logTwinOrders;
  return {
    chains,
    logShare: { ...share, value: share.value - logCopies },
    contains(parameters) {
      const { order, signs, regimes } = labeller(parameters);
      return !signs.includes(-1) && `${order} ${regimes}` === `${pivot.order} ${pivot.regimes}`;
    },
  };
}
