import type { Objective } from "./types.js";
import { symmetrize } from "./vectors.js";

/** Balances the truncation and rounding errors of a central difference: the cube root of machine precision. */
const RELATIVE_STEP = 6e-6;

/**
 * The step for a parameter. It follows small parameters, such as a variance, down to a floor that keeps rounding
 * error in check for those that merely lie near zero.
 */
export function stepFor(x: number): number {
  return RELATIVE_STEP * Math.max(Math.abs(x), 0.1);
}

/** Central differences, or second-order one-sided ones at the domain's edge. Leaves `x` as it found it. */
function differentiate(f: (x: Float64Array) => number, x: Float64Array, gradient: Float64Array): void {
  for (let i = 0; i < x.length; i++) {
    const centre = x[i];
    const step = centre + stepFor(centre) - centre;
    x[i] = centre + step;
    const above = f(x);
    x[i] = centre - step;
    const below = f(x);
    gradient[i] = (above - below) / (2 * step);
    if (Number.isFinite(above) !== Number.isFinite(below)) {
      const inward = Number.isFinite(above) ? step : -step;
      x[i] = centre + 2 * inward;
      const further = f(x);
      x[i] = centre;
      gradient[i] = (4 * (inward > 0 ? above : below) - 3 * f(x) - further) / (2 * inward);
    }
    x[i] = centre;
  }
}

/** The gradient of `f` by finite differences. */
export function numericalGradient(f: (x: Float64Array) => number, x: ArrayLike<number>): Float64Array {
  const gradient = new Float64Array(x.length);
  differentiate(f, Float64Array.from(x), gradient);
  return gradient;
}

/** An objective that costs 2n + 1 calls of `f`. They may fall just outside any bounds, where `f` may return NaN. */
export function withNumericalGradient(f: (x: Float64Array) => number): Objective {
  return (x, gradient) => {
    const value = f(x);
    if (Number.isFinite(value)) differentiate(f, x, gradient);
    else gradient.fill(NaN);
    return value;
  };
}

/** The row-major Hessian by central differences of the gradient. A parameter at the domain's edge gets NaN. */
export function numericalHessian(objective: Objective, x: ArrayLike<number>): Float64Array {
  const n = x.length;
  const point = Float64Array.from(x);
  const above = new Float64Array(n);
  const below = new Float64Array(n);
  const hessian = new Float64Array(n * n);
  for (let i = 0; i < n; i++) {
    const step = x[i] + stepFor(x[i]) - x[i];
    point[i] = x[i] + step;
    const valueAbove = objective(point, above);
    point[i] = x[i] - step;
    const valueBelow = objective(point, below);
    point[i] = x[i];
    const width = Number.isFinite(valueAbove) && Number.isFinite(valueBelow) ? 2 * step : NaN;
    for (let j = 0; j < n; j++) hessian[i * n + j] = (above[j] - below[j]) / width;
  }
  symmetrize(hessian, n);
  return hessian;
}

/**
 * The largest gap between the objective's gradient and finite differences, each relative to the larger of the two and
 * 1. It is Infinity if anything is not finite, so that no comparison passes by accident.
 */
export function gradientError(objective: Objective, x: ArrayLike<number>): number {
  const analytic = new Float64Array(x.length).fill(NaN);
  if (!Number.isFinite(objective(Float64Array.from(x), analytic))) return Infinity;
  const unused = new Float64Array(x.length);
  const numerical = numericalGradient((point) => objective(point, unused), x);
  let worst = 0;
  for (let i = 0; i < x.length; i++) {
    const scale = Math.max(1, Math.abs(analytic[i]), Math.abs(numerical[i]));
    worst = Math.max(worst, Math.abs(analytic[i] - numerical[i]) / scale);
  }
  return Number.isNaN(worst) ? Infinity : worst;
}
