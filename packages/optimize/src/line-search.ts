import type { Search } from "./search.js";
import { clamp, dot } from "./vectors.js";

const SUFFICIENT_DECREASE = 1e-4;
const CURVATURE = 0.9;
const MAX_TRIALS = 40;

/** "limit" is a step cut short by a bound or `maxStep`. */
export type StepOutcome = "moved" | "limit" | "failed";

/**
 * Moves along the search direction to a point that meets the strong Wolfe conditions (Nocedal and Wright, 2006,
 * section 3.5). Where noise hides the decrease, the slope alone decides, as in Hager and Zhang (2005).
 */
export function lineSearch(search: Search, firstStep: number): StepOutcome {
  const { value: startValue, gradient } = search.current;
  const startSlope = dot(gradient, search.direction);
  if (!(startSlope < 0)) return "failed";
  const longest = search.longestStep();
  const noise = search.noise();

  // The function is still falling at `near`. A minimum or the domain's edge lies before `far`.
  let near = 0;
  let nearValue = startValue;
  let nearSlope = startSlope;
  let far = Infinity;
  let farValue = NaN;
  let farSlope = NaN;
  let step = Math.min(firstStep, longest);

  for (let trials = 0; trials < MAX_TRIALS && step > near && step < far; trials++) {
    const value = search.tryStep(step) ? search.trial.value : NaN;
    const slope = dot(search.trial.gradient, search.direction);
    const isLower = value <= Math.min(nearValue, startValue + SUFFICIENT_DECREASE * step * startSlope) + noise;
    const isFlat = Math.abs(slope) <= -CURVATURE * startSlope;
    if (isLower && (isFlat || (slope < 0 && step === longest))) {
      search.accept();
      return isFlat ? "moved" : "limit";
    }

    const widthBefore = far - near;
    if (isLower && slope < 0) {
      near = step;
      nearValue = value;
      nearSlope = slope;
    } else {
      far = step;
      farValue = value;
      farSlope = slope;
    }

    const width = far - near;
    if (far === Infinity) {
      const factor = slope > startSlope ? startSlope / (startSlope - slope) : Infinity;
      step = Math.min(longest, step * clamp(factor, 2, 10));
    } else if (Number.isNaN(farValue)) {
      step = near + width * (near === 0 ? 0.3 / (1 + trials) : 0.5);
    } else if (width > 0.66 * widthBefore) {
      step = near + width / 2;
    } else {
      step = near + width * interpolate(farValue - nearValue, nearSlope * width, farSlope * width, noise);
    }
  }

  if (!(nearValue < startValue - noise && search.tryStep(near))) return "failed";
  search.accept();
  return "moved";
}

/** Where in (0, 1) to try next, given the rise across that interval and the slopes at its ends. */
function interpolate(rise: number, nearSlope: number, farSlope: number, noise: number): number {
  const theta = nearSlope + farSlope - 3 * rise;
  const root = Math.sqrt(theta * theta - nearSlope * farSlope);
  const cubic = 1 - (farSlope + root - theta) / (farSlope - nearSlope + 2 * root);
  const quadratic = -nearSlope / (2 * (rise - nearSlope));
  let fraction = cubic;
  if (Math.abs(rise) <= noise && farSlope > 0) fraction = nearSlope / (nearSlope - farSlope);
  // A cubic retreats too slowly from a steep wall, so it is averaged with the quadratic (Moré and Thuente, 1994).
  else if (rise > 0 && !(cubic < quadratic)) fraction = Number.isFinite(cubic) ? (cubic + quadratic) / 2 : quadratic;
  return Number.isFinite(fraction) ? clamp(fraction, 1e-3, 0.95) : 0.5;
}
