import stdlibDigamma from "@stdlib/math-base-special-digamma";
import gammaln from "@stdlib/math-base-special-gammaln";

/** The logarithm of the absolute value of the gamma function. */
export function logGamma(x: number): number {
  return gammaln(x);
}

/** The derivative of `logGamma`. */
export function digamma(x: number): number {
  return stdlibDigamma(x);
}
