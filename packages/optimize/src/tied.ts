import { minimize } from "./minimize.js";
import type { MinimizeOptions, Minimum, Objective } from "./types.js";
import { sweep } from "./vectors.js";

/** A restriction that makes one parameter a function of parameters that are not themselves tied. */
export interface Tie {
  index: number;
  /** Returns the parameter's value, and writes the derivatives that are not always zero into `slopes`. */
  value(x: Float64Array, slopes: Float64Array): number;
}

export interface TiedOptions extends Omit<MinimizeOptions, "inverseHessian"> {
  /** A row-major, positive semidefinite guess at the Hessian of the unrestricted objective. */
  hessian?: Float64Array;
}

/** Keeps a guess invertible where the objective is flat. */
const RIDGE = 1e-3;

/** The tie that holds a parameter at a value. */
export function fixedAt(index: number, value: number): Tie {
  return { index, value: () => value };
}

/** The inverse of M'HM, where M holds the derivatives of all parameters with respect to the free ones. */
function restrictedInverse(
  hessian: Float64Array,
  ties: readonly Tie[],
  slopes: readonly Float64Array[],
  n: number,
): Float64Array | undefined {
  const matrix = hessian.slice();
  ties.forEach(({ index }, k) => {
    for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) matrix[i * n + j] += slopes[k][j] * matrix[i * n + index];
    for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) matrix[i * n + j] += slopes[k][i] * matrix[index * n + j];
    for (let i = 0; i < n; i++) matrix[i * n + index] = matrix[index * n + i] = 0;
    matrix[index * n + index] = 1;
  });
  for (let i = 0; i < n; i++) matrix[i * n + i] += RIDGE;
  for (let i = 0; i < n; i++) if (!sweep(matrix, n, i)) return undefined;
  return matrix;
}

/** Minimises under restrictions. The result's `x` meets them, whether or not the start does. */
export function minimizeTied(
  objective: Objective,
  start: ArrayLike<number>,
  ties: readonly Tie[],
  { hessian, ...options }: TiedOptions = {},
): Minimum {
  const n = start.length;
  const full = new Float64Array(n);
  const slopes = ties.map(() => new Float64Array(n));
  const complete = (x: ArrayLike<number>): Float64Array => {
    full.set(x);
    for (let k = 0; k < ties.length; k++) full[ties[k].index] = ties[k].value(full, slopes[k]);
    return full;
  };
  const restricted: Objective = (x, gradient) => {
    const value = objective(complete(x), gradient);
    for (let k = 0; k < ties.length; k++) {
      const { index } = ties[k];
      for (let j = 0; j < n; j++) gradient[j] += gradient[index] * slopes[k][j];
    }
    return value;
  };

  const first = complete(start).slice();
  const lower = options.lower ? Float64Array.from(options.lower) : new Float64Array(n).fill(-Infinity);
  const upper = options.upper ? Float64Array.from(options.upper) : new Float64Array(n).fill(Infinity);
  // Equal bounds make the search ignore a tied parameter's own derivative.
  for (const { index } of ties) lower[index] = upper[index] = first[index];
  const inverseHessian = hessian && restrictedInverse(hessian, ties, slopes, n);
  const minimum = minimize(restricted, first, { ...options, lower, upper, inverseHessian });
  return { ...minimum, x: complete(minimum.x) };
}

/** The run with the lowest value, preferring one that converged among those that agree. */
export function lowestRun(runs: readonly Minimum[]): Minimum {
  const rank = ({ value, converged }: Minimum): number =>
    Number.isNaN(value) ? Infinity : value - (converged ? 1e-7 : 0);
  return runs.reduce((best, run) => (rank(run) < rank(best) ? run : best));
}
