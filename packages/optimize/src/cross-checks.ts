// Both tests of convergence rest on the gradient. These ask whether the values agree with it.
import type { Search } from "./search.js";
import { dot } from "./vectors.js";

const PROBES = [1e-4, -1e-4, 1e-2, -1e-2];
const RUNAWAY = 1e10;

/** Whether the change in value over the step just accepted lies between what the slopes at its two ends imply. */
export function matchesSlopes(search: Search, step: Float64Array): boolean {
  const { current, trial: previous } = search;
  const change = current.value - previous.value;
  const noise = search.noise();
  return change >= dot(previous.gradient, step) - noise && change <= dot(current.gradient, step) + noise;
}

/** Whether a clearly lower value lies close by, on either side along the search direction. */
export function findsLowerValue(search: Search): boolean {
  const { size, current, direction, settings } = search;
  let length = 0;
  for (let i = 0; i < size; i++)
    length = Math.max(length, Math.abs(direction[i]) / Math.max(1, Math.abs(current.x[i])));
  if (length === 0) return false;
  const threshold = current.value - 10 * (settings.gradientTolerance + search.noise() + search.roundingError());
  return PROBES.some((probe) => search.tryStep(probe / length) && search.trial.value < threshold);
}

/** Whether the value falls along a parameter that never left its start: a saddle, or a derivative left unwritten. */
export function fallsAlongUnmoved(search: Search, start: ArrayLike<number>): boolean {
  const { size, current, direction } = search;
  for (let i = 0; i < size; i++) {
    if (current.gradient[i] !== 0 || current.x[i] !== start[i]) continue;
    direction.fill(0);
    direction[i] = 1;
    if (findsLowerValue(search)) return true;
  }
  return false;
}

/** Whether the search has fallen so far, and gone so far, that rounding error hides the slope of an endless valley. */
export function hasRunAway(search: Search, start: ArrayLike<number>): boolean {
  const { current, startValue } = search;
  if (current.value > -RUNAWAY * Math.max(1, Math.abs(startValue))) return false;
  return current.x.some((x, i) => Math.abs(x) > RUNAWAY * Math.max(1, Math.abs(start[i])));
}
