import { gram, type Matrix, zeros } from "@shockwise/linalg";
import { countDates, type Model, range } from "../model/model";

/** What the equations need to know of the data and the regimes. */
export interface Moments {
  /** The number of dates in each regime. */
  counts: Float64Array;
  /** The cross products of the rows of `data` in each regime. */
  products: Matrix[];
  /** A regime whose entry in `products` covers all dates instead of its own, or -1. */
  implied: number;
}

export function createMoments({ regimes, data }: Model): Moments {
  return {
    counts: new Float64Array(regimes),
    products: range(regimes).map(() => zeros(data.cols, data.cols)),
    implied: -1,
  };
}

/** Past this, a regime's sum of squares is too small a part of the whole to be found by subtraction. */
const leastShare = 0.01;

/** Sums the cross products of a model's data over each regime's dates. */
export class RegimeSums {
  private readonly model: Model;
  private readonly data: Matrix;
  private readonly total: Float64Array;
  private readonly gathered: Float64Array;

  constructor(model: Model) {
    const { data } = model;
    this.model = model;
    this.data = data;
    this.total = gram(data).data;
    this.gathered = new Float64Array(data.data.length);
  }

  /** The commonest regime is left as the total less the others, which saves over half of the work. */
  update(path: Int32Array, moments: Moments): void {
    const { counts, products } = moments;
    countDates(this.model, path, counts);
    let commonest = 0;
    for (let m = 1; m < counts.length; m++) if (counts[m] > counts[commonest]) commonest = m;
    for (let m = 0; m < counts.length; m++) if (m !== commonest) this.sumDirectly(path, m, products[m]);
    moments.implied = this.canImply(commonest, products) ? commonest : -1;
    if (moments.implied < 0) this.sumDirectly(path, commonest, products[commonest]);
    else products[commonest].data.set(this.total);
  }

  private canImply(regime: number, products: readonly Matrix[]): boolean {
    const { total, data } = this;
    for (let cell = 0; cell < total.length; cell += data.cols + 1) {
      let rest = total[cell];
      for (let m = 0; m < products.length; m++) if (m !== regime) rest -= products[m].data[cell];
      if (rest < leastShare * total[cell]) return false;
    }
    return true;
  }

  private sumDirectly(path: Int32Array, regime: number, product: Matrix): void {
    const { cols, data: values } = this.data;
    const { gathered } = this;
    let rows = 0;
    for (let t = 0; t < path.length; t++) {
      if (path[t] !== regime) continue;
      // Regimes persist, so whole spells are copied at once.
      const first = t;
      while (t + 1 < path.length && path[t + 1] === regime) t++;
      gathered.set(values.subarray(first * cols, (t + 1) * cols), rows * cols);
      rows += t + 1 - first;
    }
    gram({ rows, cols, data: gathered.subarray(0, rows * cols) }, undefined, product);
  }
}

/** The moments when each date belongs to the regimes in the given shares. */
export function expectedMoments({ data, regimes, skipped }: Model, probabilities: Float64Array): Moments {
  const weights = range(regimes).map((m) => new Float64Array(data.rows).map((_, t) => probabilities[t * regimes + m]));
  for (const shares of weights) for (const t of skipped ?? []) shares[t] = 0;
  return {
    counts: Float64Array.from(weights, (shares) => shares.reduce((a, b) => a + b)),
    products: weights.map((shares) => gram(data, shares)),
    implied: -1,
  };
}
