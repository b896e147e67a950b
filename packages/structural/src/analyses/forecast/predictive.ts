import { normalQuantile } from "@shockwise/distributions";
import type { Banded, Drawn } from "../../bands/drawn";
import { summariseDraws } from "../../bands/percentiles";

/** A forecast's line and bands, with its standard errors where it is normal. */
export interface Predictive extends Banded {
  stdErrors?: Float64Array;
}

const fewestPaths = 4000;
const goldenRatio = (Math.sqrt(5) - 1) / 2;

/** Normal scores that are evenly spread whichever stretch of them is taken, each followed by its negative. */
function spreadScores(count: number): Float64Array {
  return new Float64Array(count).map((_, k) => (k % 2 ? -1 : 1) * normalQuantile((((k >> 1) + 0.5) * goldenRatio) % 1));
}

/**
 * Given a draw, each of the `cells` from `first` on is normal, and its standard deviation lies `cells` further on. An
 * estimate gives that distribution itself, and a posterior the mixture of its draws'.
 */
export function predictive(
  { estimate, draws, weights }: Drawn,
  levels: readonly number[],
  first: number,
  cells: number,
): Predictive {
  if (estimate || !draws) {
    const all = estimate?.draw(0) ?? new Float64Array(first + 2 * cells).fill(Number.NaN);
    const [values, stdErrors] = [first, first + cells].map((start) => all.slice(start, start + cells));
    const limit = (tail: number): Float64Array =>
      values.map((value, cell) => value + normalQuantile(tail) * stdErrors[cell]);
    const bands = levels.map((level) => ({ level, lower: limit((1 - level) / 2), upper: limit((1 + level) / 2) }));
    return { values, stdErrors, bands };
  }
  const copies = 2 * Math.ceil(fewestPaths / (2 * draws.count));
  const scores = spreadScores(copies * draws.count);
  const outcomes = new Float64Array(scores.length);
  const outcomesOf = (cell: number): Float64Array => {
    const [means, deviations] = [draws.cell(first + cell), draws.cell(first + cells + cell)];
    for (let r = 0, k = 0; r < means.length; r++) {
      for (let copy = 0; copy < copies; copy++, k++) outcomes[k] = means[r] + deviations[r] * scores[k];
    }
    return outcomes;
  };
  const shared = weights && scores.map((_, k) => weights[Math.floor(k / copies)]);
  const { median, bands } = summariseDraws(cells, levels, outcomesOf, shared);
  return { values: median, bands };
}
