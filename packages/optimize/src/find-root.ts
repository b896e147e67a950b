import { checkInterval } from "./interval.js";

interface Sample {
  x: number;
  value: number;
}

/**
 * A point within `tolerance` of where `f` changes sign, by Brent's (1973) method. The signs at the two ends must
 * differ, and `f` must not be NaN between them.
 */
export function findRoot(f: (x: number) => number, lower: number, upper: number, tolerance = 1e-12): number {
  checkInterval(lower, upper, tolerance);
  const sample = (x: number): Sample => {
    const value = f(x);
    if (Number.isNaN(value)) throw new RangeError(`The function is NaN at ${x}. Narrow the interval to its domain.`);
    return { x, value };
  };
  let opposite = sample(lower);
  let best = sample(upper);
  if (Math.sign(opposite.value) * Math.sign(best.value) > 0) {
    throw new RangeError(`The function has the same sign at ${lower} and ${upper}. Widen the interval.`);
  }
  let previous = opposite;
  let step = upper - lower;
  let stepBefore = step;

  for (;;) {
    if (Math.abs(opposite.value) < Math.abs(best.value)) [previous, best, opposite] = [best, opposite, best];
    const resolution = 2 * Number.EPSILON * Math.abs(best.x) + tolerance / 2 + Number.MIN_VALUE;
    const half = (opposite.x - best.x) / 2;
    if (best.value === 0 || Math.abs(half) <= resolution) return best.x;

    // Interpolation must stay well inside the bracket and halve its steps, or bisection takes over.
    const guess = interpolatedStep(best, previous, opposite);
    const isProgressing = Math.abs(stepBefore) >= resolution && Math.abs(guess) < Math.abs(stepBefore) / 2;
    const isTrusted = isProgressing && guess / half > 0 && guess / half < 1.5;
    stepBefore = isTrusted ? step : half;
    step = isTrusted ? guess : half;

    previous = best;
    best = sample(best.x + Math.sign(half) * Math.max(Math.abs(step), resolution));
    if (Math.sign(best.value) === Math.sign(opposite.value)) {
      opposite = previous;
      step = best.x - previous.x;
      stepBefore = step;
    }
  }
}

/** From `a` to the zero of the inverse parabola through three points, or of the secant if two coincide. */
function interpolatedStep(a: Sample, b: Sample, c: Sample): number {
  const slope = (b.x - a.x) / (b.value - a.value);
  if (b === c) return -a.value * slope;
  const bend = ((c.x - b.x) / (c.value - b.value) - slope) / (c.value - a.value);
  return a.value * (b.value * bend - slope);
}
