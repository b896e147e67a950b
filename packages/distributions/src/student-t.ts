// t² / df is the odds of a beta variable with shapes 1/2 and df / 2.
import { betaTails } from "./incomplete-beta.js";
import { normalCdf, normalQuantile } from "./normal.js";
import { invertTails } from "./tails.js";

/** P(T ≤ x) for Student's t. A two-sided p-value is `2 * studentTCdf(-Math.abs(x), df)`. */
export function studentTCdf(x: number, df: number): number {
  if (df === Infinity) return normalCdf(x);
  const tail = 0.5 * Math.exp(betaTails(0.5, df / 2, 2 * Math.log(Math.abs(x)) - Math.log(df)).upper);
  return x < 0 ? tail : 1 - tail;
}

/** The x at which `studentTCdf` is p. */
export function studentTQuantile(p: number, df: number): number {
  if (df === Infinity) return normalQuantile(p);
  const outside = 2 * Math.min(p, 1 - p);
  const logOdds = invertTails((at) => betaTails(0.5, df / 2, at), 1 - outside, outside, -Math.log(df));
  return Math.sign(p - 0.5) * Math.exp((logOdds + Math.log(df)) / 2);
}
