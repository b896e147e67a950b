import type { QuadraticModel } from "./quadratic-model.js";
import type { Search } from "./search.js";
import { sweep, symmetrize } from "./vectors.js";

/** Keeps the Hessian of a model with redundant parameters invertible. */
const RIDGE = 1e-9;

/**
 * Replaces the model by the Hessian measured at the current point, since BFGS knows nothing of directions that it has
 * not tried. Returns whether that is positive definite. If not, the model starts afresh.
 */
export function restart(search: Search, model: QuadraticModel): boolean {
  const n = search.size;
  const matrix = model.inverse;
  matrix.fill(0);
  for (let i = 0; i < n; i++) if (!search.isHeld(i)) measureRow(search, i, matrix);
  symmetrize(matrix, n);
  for (let i = 0; i < n; i++) {
    const isIdle = search.isHeld(i) || (matrix[i * n + i] === 0 && search.current.gradient[i] === 0);
    matrix[i * n + i] = isIdle ? 1 : matrix[i * n + i] * (1 + RIDGE);
  }
  for (let k = 0; k < n; k++) {
    if (!sweep(matrix, n, k)) {
      model.reset();
      return false;
    }
  }
  model.isScaled = true;
  return true;
}

/** A one-sided difference of the gradient, on whichever side the bounds and the domain allow. Otherwise NaN. */
function measureRow(search: Search, i: number, hessian: Float64Array): void {
  const { size: n, current, trial, direction, settings } = search;
  const x = current.x[i];
  direction.fill(0);
  direction[i] = settings.upper[i] - x >= x - settings.lower[i] ? 1 : -1;
  const step = Math.min(settings.maxStep, 1e-6 * Math.max(Math.abs(x), 0.1));
  const isMeasured = search.tryStep(step) || search.tryStep(-step);
  const distance = isMeasured ? trial.x[i] - x : NaN;
  for (let j = 0; j < n; j++) {
    if (!search.isHeld(j)) hessian[i * n + j] = (trial.gradient[j] - current.gradient[j]) / distance;
  }
}
