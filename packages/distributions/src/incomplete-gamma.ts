// @stdlib's incomplete gamma function is not used: at shape 1000 and x = 1500 it has three correct digits.
import { LOG_ROOT_TWO_PI } from "./normal.js";
import { deviance, stirlingError } from "./saddle-point.js";
import { AT_INFINITY, AT_ZERO, type LogTails, logComplement, MAX_TERMS, UNDEFINED_TAILS } from "./tails.js";

/** The tails of a unit-scale gamma variable with shape a. */
export function gammaTails(a: number, x: number, logX = Math.log(Math.max(x, 0))): LogTails {
  if (!(a > 0 && a < Infinity) || Number.isNaN(x)) return UNDEFINED_TAILS;
  if (logX === -Infinity) return AT_ZERO;
  if (x === Infinity) return AT_INFINITY;
  const density = 0.5 * Math.log(a) - LOG_ROOT_TWO_PI - stirlingError(a) - deviance(a, x, logX);
  if (x < a + 1) {
    const lower = Math.min(0, density + Math.log(lowerSeries(a, x)));
    return { lower, upper: logComplement(lower), density };
  }
  const upper = density - Math.log(upperFraction(a, x));
  return { lower: logComplement(upper), upper, density };
}

/** The sum over n of xⁿ / (a (a + 1) ... (a + n)). */
function lowerSeries(a: number, x: number): number {
  let term = 1;
  let sum = 1;
  for (let n = 1; n < MAX_TERMS; n++) {
    term *= x / (a + n);
    if (sum + term === sum) return sum / a;
    sum += term;
  }
  return NaN;
}

/** Legendre's continued fraction, by Lentz's method. */
function upperFraction(a: number, x: number): number {
  let value = x - a + 1;
  let forward = value;
  let backward = Infinity;
  for (let n = 1; n < MAX_TERMS; n++) {
    const numerator = n * (a - n);
    const denominator = x - a + 1 + 2 * n;
    forward = denominator + numerator / forward;
    backward = denominator + numerator / backward;
    value *= forward / backward;
    if (Math.abs(forward / backward - 1) <= Number.EPSILON) return value;
  }
  return NaN;
}
