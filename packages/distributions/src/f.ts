// F df1 / df2 is the odds of a beta variable with shapes df1 / 2 and df2 / 2.
import { chiSquaredQuantile, chiSquaredSurvival } from "./chi-squared.js";
import { betaTails } from "./incomplete-beta.js";
import { invertTails } from "./tails.js";

/** P(F > x): the p-value of an F statistic. `df2` may be infinite. */
export function fSurvival(x: number, df1: number, df2: number): number {
  if (df2 === Infinity) return chiSquaredSurvival(x * df1, df1);
  return Math.exp(betaTails(df1 / 2, df2 / 2, Math.log(Math.max(x, 0)) + Math.log(df1 / df2)).upper);
}

/** The x at which P(F ≤ x) is p. `df2` may be infinite. */
export function fQuantile(p: number, df1: number, df2: number): number {
  if (df2 === Infinity) return chiSquaredQuantile(p, df1) / df1;
  const centre = Math.log(df1 / df2);
  return Math.exp(invertTails((logOdds) => betaTails(df1 / 2, df2 / 2, logOdds), p, 1 - p, centre) - centre);
}
