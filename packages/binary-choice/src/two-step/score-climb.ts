import { fillNormal, type Random } from "@shockwise/distributions";
import { dot, type Matrix, multiplyVector } from "@shockwise/linalg";

/** How many lines a coefficient may be tried in a row without gain. */
const PATIENCE = 15;

/** How many rows the index gets right, where `signed` has each row times its outcome's sign. */
export function score(signed: Matrix, b: Float64Array): number {
  return multiplyVector(signed, b).reduce((count, margin) => count + (margin > 0 ? 1 : 0), 0);
}

/** The middle of the best stretch of the line b + t d, given where rows turn right and wrong. Ties go to the nearest. */
function bestStep(gains: Float64Array, losses: Float64Array): number {
  let [best, step] = [-Infinity, 0];
  let previous = Number.NaN;
  for (let g = 0, l = 0; g < gains.length || l < losses.length; ) {
    const isGain = l === losses.length || gains[g] < losses[l];
    const place = isGain ? gains[g] : losses[l];
    const middle = (previous + place) / 2;
    if (place > previous && (g - l > best || (g - l === best && Math.abs(middle) < Math.abs(step)))) {
      best = g - l;
      step = middle;
    }
    previous = place;
    if (isGain) g++;
    else l++;
  }
  return step;
}

/** Raises the score by exact searches along random lines. The result has unit length, and need not be the maximum. */
export function climbScore(signed: Matrix, start: Float64Array, random: Random): Float64Array {
  const { rows, cols } = signed;
  const b = start.slice();
  const [direction, trial] = [0, 1].map(() => new Float64Array(cols));
  const [margins, rates, gains, losses] = [0, 1, 2, 3].map(() => new Float64Array(rows));
  let best = score(signed, b);
  multiplyVector(signed, b, margins);
  for (let idle = 0; idle < PATIENCE * cols; idle++) {
    fillNormal(random, direction);
    multiplyVector(signed, direction, rates);
    let gaining = 0;
    let losing = 0;
    for (let i = 0; i < rows; i++) {
      if (rates[i] > 0) gains[gaining++] = -margins[i] / rates[i];
      else losses[losing++] = -margins[i] / rates[i];
    }
    const step = bestStep(gains.subarray(0, gaining).sort(), losses.subarray(0, losing).sort());
    let count = 0;
    for (let i = 0; i < rows; i++) if (margins[i] + step * rates[i] > 0) count++;
    if (count < best) continue;
    if (count > best) idle = 0;
    best = count;
    for (let j = 0; j < cols; j++) trial[j] = b[j] + step * direction[j];
    const length = Math.sqrt(dot(trial, trial));
    for (let j = 0; j < cols; j++) b[j] = trial[j] / length;
    multiplyVector(signed, b, margins);
  }
  return b;
}
