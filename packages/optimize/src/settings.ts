import type { MinimizeOptions } from "./types.js";

export interface Settings {
  lower: ArrayLike<number>;
  upper: ArrayLike<number>;
  gradientTolerance: number;
  maxIterations: number;
  maxStep: number;
}

/** Checks the options of a problem with n parameters and fills in the defaults. */
export function resolveSettings(n: number, options: MinimizeOptions): Settings {
  const { gradientTolerance = 1e-6, maxIterations = 500, maxStep = Infinity, inverseHessian } = options;
  const lower = options.lower ?? new Float64Array(n).fill(-Infinity);
  const upper = options.upper ?? new Float64Array(n).fill(Infinity);
  if (lower.length !== n || upper.length !== n) {
    throw new RangeError(`lower and upper need one bound for each of the ${n} parameters. Use ±Infinity for none.`);
  }
  for (let i = 0; i < n; i++) {
    if (!(lower[i] <= upper[i])) {
      throw new RangeError(`No value of parameter ${i} lies between its bounds, ${lower[i]} and ${upper[i]}.`);
    }
  }
  if (inverseHessian && inverseHessian.length !== n * n) {
    throw new RangeError(`inverseHessian needs ${n * n} elements, not ${inverseHessian.length}.`);
  }
  if (!(gradientTolerance >= 0)) throw new RangeError(`gradientTolerance must be 0 or more, not ${gradientTolerance}.`);
  if (!(maxIterations >= 0)) throw new RangeError(`maxIterations must be 0 or more, not ${maxIterations}.`);
  if (!(maxStep > 0)) throw new RangeError(`maxStep must be positive, not ${maxStep}.`);
  return { lower, upper, gradientTolerance, maxIterations, maxStep };
}
