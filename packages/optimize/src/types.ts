/**
 * Returns the value at `x` and writes every element of `gradient`. Outside its domain it may return NaN or Infinity.
 * Both arrays are reused, so it must neither keep them nor change `x`.
 */
export type Objective = (x: Float64Array, gradient: Float64Array) => number;

export interface MinimizeOptions {
  /** Lower bounds, with -Infinity for none. The objective is never evaluated outside the bounds. */
  lower?: ArrayLike<number>;
  /** Upper bounds, with Infinity for none. Equal bounds fix a parameter. */
  upper?: ArrayLike<number>;
  /** The limit on the largest projected gradient element. Default 1e-6. */
  gradientTolerance?: number;
  /** Default 500. */
  maxIterations?: number;
  /** A cap on the largest element of any one step. */
  maxStep?: number;
  /** A row-major, positive definite guess at the inverse Hessian. It is not changed. */
  inverseHessian?: Float64Array;
}

export interface Minimum {
  x: Float64Array;
  value: number;
  /** True for the reasons "gradient" and "precision" alone. */
  converged: boolean;
  /**
   * - `gradient`: the projected gradient is within the tolerance.
   * - `precision`: by the measured Hessian, the decrease that remains is below the value's rounding error.
   * - `line-search`: stuck short of a minimum, as with a wrong gradient, a kink, a domain edge or no lower limit.
   * - `iterations`: `maxIterations` was reached.
   * - `not-finite`: the start, or the value or gradient there, is not finite.
   */
  reason: "gradient" | "precision" | "line-search" | "iterations" | "not-finite";
  /** The largest gradient element in absolute value, leaving out those that press against a bound. */
  gradientNorm: number;
  iterations: number;
  evaluations: number;
}
