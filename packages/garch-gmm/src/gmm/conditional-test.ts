import { chiSquaredQuantile, chiSquaredSurvival, normalDensity } from "@shockwise/distributions";
import { findRoot } from "@shockwise/optimize";

const NODES = 64;

/**
 * The p-value of a rise in J under one restriction, by Moreira's (2003) conditional law as Kleibergen (2005) carries it
 * to GMM. It runs from chi-squared(1) when the rank statistic is large to chi-squared(df + 1) when that is zero.
 */
export function conditionalPValue(rise: number, rank: number, df: number): number {
  if (!(rise > 0)) return 1;
  if (df === 0) return chiSquaredSurvival(rise, 1);
  // P(Z^2 + Q rise / (rise + rank) > rise) for Q of df degrees, with Z = sqrt(rise) sin(angle) and the midpoint rule.
  const step = Math.PI / 2 / NODES;
  const root = Math.sqrt(rise);
  let sum = 0;
  for (let i = 0.5; i < NODES; i++) {
    const cosine = Math.cos(i * step);
    sum += normalDensity(root * Math.sin(i * step)) * chiSquaredSurvival((rise + rank) * cosine ** 2, df) * cosine;
  }
  return Math.min(1, chiSquaredSurvival(rise, 1) + 2 * root * step * sum);
}

export function conditionalCriticalValue(level: number, rank: number, df: number): number {
  const excess = (rise: number): number => conditionalPValue(rise, rank, df) - (1 - level);
  return findRoot(excess, 0, 2 * chiSquaredQuantile(level, df + 1), 1e-8);
}
