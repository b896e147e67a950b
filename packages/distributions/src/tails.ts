/** A positive variable X at a point x, all in logarithms so that nothing underflows. */
export interface LogTails {
  /** log P(X ≤ x). */
  lower: number;
  /** log P(X > x). */
  upper: number;
  /** The log density of log X. */
  density: number;
}

/** Series and continued fractions need a few times √shape terms. One that needs more than this gives NaN. */
export const MAX_TERMS = 1e7;

export const UNDEFINED_TAILS: LogTails = { lower: NaN, upper: NaN, density: NaN };
export const AT_ZERO: LogTails = { lower: -Infinity, upper: 0, density: -Infinity };
export const AT_INFINITY: LogTails = { lower: 0, upper: -Infinity, density: -Infinity };

/** log(1 - p) from log p. */
export function logComplement(logP: number): number {
  return logP < -Math.LN2 ? Math.log1p(-Math.exp(logP)) : Math.log(-Math.expm1(Math.min(logP, 0)));
}

/**
 * The log x at which the tails hold `lower` and `upper`, which sum to 1; the smaller keeps its digits, so it is used.
 * Log-gamma and logit-beta variables have log-concave tails, on which Newton's method converges from anywhere.
 */
export function invertTails(tailsAt: (logX: number) => LogTails, lower: number, upper: number, start: number): number {
  if (!(lower >= 0 && upper >= 0) || Number.isNaN(tailsAt(start).density)) return NaN;
  if (lower === 0) return -Infinity;
  if (upper === 0) return Infinity;
  const side = lower <= upper ? "lower" : "upper";
  const target = Math.log(Math.min(lower, upper));
  let logX = start;
  let reach = 1;
  for (let iteration = 0; iteration < 200; iteration++) {
    const tails = tailsAt(logX);
    const gap = target - tails[side];
    const step = (side === "lower" ? gap : -gap) * Math.exp(tails[side] - tails.density);
    if (Math.abs(gap) < 1e-9 || Math.abs(step) < 1e-14 * Math.max(1, Math.abs(logX))) return logX + step;
    logX += Math.max(-reach, Math.min(reach, step));
    if (Math.abs(step) > reach) reach *= 2;
  }
  return NaN;
}
