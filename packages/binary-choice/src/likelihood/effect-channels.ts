import { dot, type Matrix } from "@shockwise/linalg";
import { columnsOf } from "../columns";

/** A regressor after the constant, and how it acts. */
export interface Channel {
  /** Its place among the regressors, and among the variance regressors or -1, since it may also act through sigma1. */
  place: number;
  inVariance: number;
  /** For a 0/1 column its values, and otherwise how fast it moves with the column whose effect is wanted. */
  values: Float64Array;
}

/**
 * A continuous column acts through itself and through its square, which has no effect of its own. A dummy is switched on
 * with the others of its category, which follow it in `dummies`, switched off.
 */
export type Effect = { dummies: Channel[] } | { channels: Channel[] };

/** For each column, the continuous column of which it is a multiple of the square, or -1. */
function squareRoots(columns: readonly Float64Array[]): number[] {
  const isSquareOf = (a: Float64Array, b: Float64Array): boolean => {
    let [cross, fourths] = [0, 0];
    for (let i = 0; i < a.length; i++) {
      const square = b[i] * b[i];
      cross += a[i] * square;
      fourths += square * square;
    }
    return cross ** 2 > (1 - 1e-10) * dot(a, a) * fourths;
  };
  const roots = columns.map((values, j) =>
    columns.findIndex((root, k) => j > 0 && k > 0 && k !== j && isSquareOf(values, root)),
  );
  // A fourth power stays a regressor of its own.
  return roots.map((root) => (root >= 0 && roots[root] < 0 ? root : -1));
}

/**
 * The effects to report, by the regressor's place. `inVariance` has each one's place among the variance regressors, and
 * `sources` the column of the data that it came from.
 */
export function effectsOf(
  regressors: Matrix,
  inVariance: readonly number[],
  sources: readonly string[] = [],
): Map<number, Effect> {
  const columns = columnsOf(regressors);
  const roots = squareRoots(columns);
  const channel = (place: number, values: Float64Array): Channel => ({ place, inVariance: inVariance[place], values });
  const effectOf = (values: Float64Array, j: number): Effect => {
    if (values.every((value) => value === 0 || value === 1)) {
      const others = [...sources.keys()].filter((k) => k !== j && sources[k] === sources[j]);
      return { dummies: [j, ...others].map((k) => channel(k, columns[k])) };
    }
    const square = roots.indexOf(j);
    const rates = square < 0 ? undefined : values.map((root, i) => root && (2 * columns[square][i]) / root);
    return { channels: [channel(j, columns[0]), ...(rates ? [channel(square, rates)] : [])] };
  };
  return new Map(columns.flatMap((values, j) => (j > 0 && roots[j] < 0 ? [[j, effectOf(values, j)] as const] : [])));
}
