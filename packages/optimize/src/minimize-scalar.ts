import { checkInterval } from "./interval.js";

const GOLDEN_SECTION = (3 - Math.sqrt(5)) / 2;

interface Sample {
  x: number;
  value: number;
}

/**
 * A local minimum of `f` on an interval, by Brent's (1973) method, to within `tolerance` plus 3e-8 |x|. The ends are
 * approached but not evaluated. NaN counts as Infinity, which is the value returned if nothing finite was met.
 */
export function minimizeScalar(
  f: (x: number) => number,
  lower: number,
  upper: number,
  tolerance = 1e-10,
): { x: number; value: number } {
  checkInterval(lower, upper, tolerance);
  const sample = (x: number): Sample => {
    const value = f(x);
    return { x, value: Number.isNaN(value) ? Infinity : value };
  };
  let left = lower;
  let right = upper;
  let best = sample(left + GOLDEN_SECTION * (right - left));
  let second = best;
  let third = best;
  let step = 0;
  let stepBefore = 0;

  for (;;) {
    const resolution = Math.sqrt(Number.EPSILON) * Math.abs(best.x) + tolerance / 3 + Number.MIN_VALUE;
    const longerSide = best.x - left < right - best.x ? right - best.x : left - best.x;
    if (Math.abs(longerSide) <= 2 * resolution) return best;

    const guess = stepToVertex(best, second, third);
    const room = Math.min(best.x + guess - left, right - best.x - guess);
    if (room > 0 && Math.abs(stepBefore) > resolution && Math.abs(guess) < Math.abs(stepBefore) / 2) {
      stepBefore = step;
      step = room < 2 * resolution ? Math.sign(longerSide) * resolution : guess;
    } else {
      stepBefore = longerSide;
      step = GOLDEN_SECTION * longerSide;
    }

    const next = sample(best.x + (step < 0 ? -1 : 1) * Math.max(Math.abs(step), resolution));
    const isBetter = next.value <= best.value;
    const [winner, loser] = isBetter ? [next, best] : [best, next];
    if (loser.x < winner.x) left = loser.x;
    else right = loser.x;
    if (isBetter) [best, second, third] = [next, best, second];
    else if (next.value <= second.value || second === best) [second, third] = [next, second];
    else if (next.value <= third.value || third === best || third === second) third = next;
  }
}

/** From `a` to the vertex of the parabola through three points. Not finite if they do not define one. */
function stepToVertex(a: Sample, b: Sample, c: Sample): number {
  const slope = (b.value - a.value) / (b.x - a.x);
  const bend = ((c.value - a.value) / (c.x - a.x) - slope) / (c.x - b.x);
  return (b.x - a.x - slope / bend) / 2;
}
