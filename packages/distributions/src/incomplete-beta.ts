import { LOG_ROOT_TWO_PI } from "./normal.js";
import { deviance, stirlingError } from "./saddle-point.js";
import { AT_INFINITY, AT_ZERO, type LogTails, logComplement, MAX_TERMS, UNDEFINED_TAILS } from "./tails.js";

/** The tails of the odds x / (1 - x) of a beta variable. Log odds keep the digits of both x and 1 - x. */
export function betaTails(a: number, b: number, logOdds: number): LogTails {
  const n = a + b;
  if (!(a > 0 && b > 0 && n < Infinity) || Number.isNaN(logOdds)) return UNDEFINED_TAILS;
  if (logOdds === -Infinity) return AT_ZERO;
  if (logOdds === Infinity) return AT_INFINITY;
  const logLarger = -Math.log1p(Math.exp(-Math.abs(logOdds)));
  const logX = logLarger + Math.min(logOdds, 0);
  const logY = logLarger - Math.max(logOdds, 0);
  const x = Math.exp(logX);
  const y = Math.exp(logY);
  const constant = 0.5 * Math.log((a / n) * b) - LOG_ROOT_TWO_PI;
  const stirling = stirlingError(n) - stirlingError(a) - stirlingError(b);
  const density = constant + stirling - deviance(a, n * x, Math.log(n) + logX) - deviance(b, n * y, Math.log(n) + logY);
  if ((b + 1) * x < (a + 1) * y) {
    const lower = Math.min(0, density - Math.log(lowerFraction(a, b, x, y)));
    return { lower, upper: logComplement(lower), density };
  }
  const upper = Math.min(0, density - Math.log(lowerFraction(b, a, y, x)));
  return { lower: logComplement(upper), upper, density };
}

/** The continued fraction of DiDonato and Morris (1992), by Lentz's method. It never forms y = 1 - x itself. */
function lowerFraction(a: number, b: number, x: number, y: number): number {
  const shift = a * y - b * x + 1;
  let value = (a / (a + 1)) * shift;
  let forward = value;
  let backward = Infinity;
  for (let m = 1; m < MAX_TERMS; m++) {
    const width = a + (2 * m - 1);
    const shared = (m * (b - m) * x) / width;
    const numerator = ((a + (m - 1)) / width) * (a + b + (m - 1)) * x * shared;
    const denominator = m + shared + ((a + m) / (width + 2)) * (shift + m * (1 + y));
    forward = denominator + numerator / forward;
    backward = denominator + numerator / backward;
    value *= forward / backward;
    if (Math.abs(forward / backward - 1) <= Number.EPSILON) return value;
  }
  return NaN;
}
