import type { Random } from "@shockwise/distributions";
import type { Model, Transition } from "../model/model";
import { type Axis, type Grid, highest } from "./grid";

const psiWidening = 1.3;

function probabilities(logDensity: Float64Array, power: number): Float64Array {
  const top = highest(logDensity);
  const weights = logDensity.map((value) => Math.exp(power * (value - top)));
  const total = weights.reduce((a, b) => a + b);
  return weights.map((weight) => weight / total);
}

function indexOn({ from, step, count }: Axis, value: number): number {
  const index = step === 0 ? 0 : Math.floor((value - from) / step);
  return index >= 0 && index < count ? index : NaN;
}

/** Proposes a cell by its mass and a point evenly within it, so that a chain jumps freely between modes. */
export class GridProposal {
  readonly #model: Model;
  readonly #grid: Grid;
  readonly #chances: Float64Array;
  readonly #cumulative: Float64Array;

  /** A share of proposals comes from a flattened posterior, to reach peaks that lie between the cells' centres. */
  constructor(model: Model, grid: Grid, flattenedShare = 0.1) {
    const flattened = probabilities(grid.logDensity, 0.3);
    this.#model = model;
    this.#grid = grid;
    this.#chances = probabilities(grid.logDensity, 1).map(
      (chance, cell) => (1 - flattenedShare) * chance + flattenedShare * flattened[cell],
    );
    this.#cumulative = this.#chances.slice();
    for (let cell = 1; cell < flattened.length; cell++) this.#cumulative[cell] += this.#cumulative[cell - 1];
  }

  #psiIn(cell: number): { mean: number; sd: number } {
    const mean = this.#grid.psiMode[cell];
    const sd = psiWidening * this.#grid.psiSd[cell];
    // Beyond its mode, a truncated normal is pressed against the bound.
    return this.#model.transitionPrior.positivePsi && mean < 0
      ? { mean: 0, sd: sd / Math.max(1, -mean / (2 * sd)) }
      : { mean, sd };
  }

  draw(random: Random): Transition {
    const { logGamma, c } = this.#grid;
    const { fixed } = this.#model;
    const target = random.uniform();
    let cell = 0;
    for (let last = this.#cumulative.length - 1; cell < last; ) {
      const middle = (cell + last) >> 1;
      if (this.#cumulative[middle] < target) cell = middle + 1;
      else last = middle;
    }
    const within = ({ from, step }: Axis, index: number): number => from + (index + random.uniform()) * step;
    const { mean, sd } = this.#psiIn(cell);
    return {
      gamma: fixed.gamma ?? Math.exp(within(logGamma, Math.floor(cell / c.count))),
      c: within(c, cell % c.count),
      psi: fixed.psi ?? mean + sd * random.normal(),
    };
  }

  /** Up to a constant. */
  logDensity(point: Transition): number {
    const { logGamma, c } = this.#grid;
    const cell = indexOn(logGamma, Math.log(point.gamma)) * c.count + indexOn(c, point.c);
    if (Number.isNaN(cell)) return -Infinity;
    const logChance = Math.log(this.#chances[cell]);
    if (this.#model.fixed.psi !== undefined) return logChance;
    const { mean, sd } = this.#psiIn(cell);
    return logChance - Math.log(sd) - ((point.psi - mean) / sd) ** 2 / 2;
  }
}
