import { gram, type Matrix, zeros } from "@shockwise/linalg";
import { type Model, range } from "../model/model";

/** What the equations need to know of the data and the regimes. */
export interface Moments {
  /** The number of dates in each regime. */
  counts: Float64Array;
  /** The cross products of the rows of `data` in each regime. */
  products: Matrix[];
}

export function createMoments({ regimes, data }: Model): Moments {
  return { counts: new Float64Array(regimes), products: range(regimes).map(() => zeros(data.cols, data.cols)) };
}

/** `gathered` is scratch memory as large as `data`. */
export function sumByRegime({ data }: Model, path: Int32Array, moments: Moments, gathered: Float64Array): void {
  const { cols, data: values } = data;
  moments.products.forEach((product, regime) => {
    let rows = 0;
    for (let t = 0; t < path.length; t++) {
      if (path[t] !== regime) continue;
      // Regimes persist, so whole spells are copied at once.
      const first = t;
      while (t + 1 < path.length && path[t + 1] === regime) t++;
      gathered.set(values.subarray(first * cols, (t + 1) * cols), rows * cols);
      rows += t + 1 - first;
    }
    moments.counts[regime] = rows;
    gram({ rows, cols, data: gathered.subarray(0, rows * cols) }, undefined, product);
  });
}

/** The moments when each date belongs to the regimes in the given shares. */
export function expectedMoments({ data, regimes }: Model, probabilities: Float64Array): Moments {
  const weights = range(regimes).map((m) => new Float64Array(data.rows).map((_, t) => probabilities[t * regimes + m]));
  return {
    counts: Float64Array.from(weights, (shares) => shares.reduce((a, b) => a + b)),
    products: weights.map((shares) => gram(data, shares)),
  };
}
