import { gammaTails } from "./incomplete-gamma.js";
import { invertTails } from "./tails.js";

/** P(X ≤ x) for a chi-squared variable. */
export function chiSquaredCdf(x: number, df: number): number {
  return Math.exp(gammaTails(df / 2, x / 2).lower);
}

/** P(X > x): the p-value of a chi-squared statistic. */
export function chiSquaredSurvival(x: number, df: number): number {
  return Math.exp(gammaTails(df / 2, x / 2).upper);
}

/** The x at which `chiSquaredCdf` is p. */
export function chiSquaredQuantile(p: number, df: number): number {
  const shape = df / 2;
  return 2 * Math.exp(invertTails((logX) => gammaTails(shape, Math.exp(logX), logX), p, 1 - p, Math.log(shape)));
}
