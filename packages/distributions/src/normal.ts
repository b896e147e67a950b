import erfc from "@stdlib/math-base-special-erfc";
import erfcinv from "@stdlib/math-base-special-erfcinv";

export const LOG_ROOT_TWO_PI = 0.9189385332046728;

/** The standard normal density. */
export function normalDensity(x: number): number {
  return Math.exp(-0.5 * x * x - LOG_ROOT_TWO_PI);
}

/** P(Z ≤ x). For an upper tail use `normalCdf(-x)`, which keeps its digits. */
export function normalCdf(x: number): number {
  return 0.5 * erfc(-x * Math.SQRT1_2);
}

/** log P(Z ≤ x), accurate where the probability itself rounds to 0 or 1. */
export function normalLogCdf(x: number): number {
  if (x > 0) return Math.log1p(-normalCdf(-x));
  if (x > -35) return Math.log(normalCdf(x));
  // The asymptotic series of Mills' ratio.
  const w = 1 / (x * x);
  const series = -w * (1 - 3 * w * (1 - 5 * w * (1 - 7 * w * (1 - 9 * w))));
  return -0.5 * x * x - LOG_ROOT_TWO_PI - Math.log(-x) + Math.log1p(series);
}

/** The x at which `normalCdf` is p. */
export function normalQuantile(p: number): number {
  if (p === 0.5) return 0;
  const x = -Math.SQRT2 * erfcinv(2 * p);
  // erfcinv loses up to three digits this far out, and one Newton step restores them.
  return p > 0 && x < -10 ? x + (normalLogCdf(x) - Math.log(p)) / x : x;
}
