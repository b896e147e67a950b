import { correlation, mean, normalCdf, normalQuantile, ranks } from "@shockwise/distributions";
import { dot } from "@shockwise/linalg";
import { convolve } from "@shockwise/linalg/internal";
import { epanechnikovTaps } from "../kml/variance-smoother";

export interface NormalTest {
  /** Standard normal under the null. Only large values count against it. */
  statistic: number;
  pValue: number;
}

const oneSided = (statistic: number): NormalTest => ({ statistic, pValue: normalCdf(-statistic) });

function centredSizeRanks(shock: Float64Array): Float64Array {
  return ranks(shock.map(Math.abs)).map((rank) => rank - (shock.length + 1) / 2);
}

/** Each size replaced by that of a normal shock of the same rank. Ranks alone give a turbulent few years too little weight. */
function centredSizeScores(shock: Float64Array): Float64Array {
  const scores = ranks(shock.map(Math.abs)).map((rank) => normalQuantile(0.5 + (rank - 0.5) / (2 * shock.length)));
  const centre = mean(scores);
  return scores.map((score) => score - centre);
}

/** Whether the pairs' statistics, which are uncorrelated under the null, are large together. */
export function pooledTest(tests: readonly NormalTest[]): NormalTest {
  return oneSided(tests.reduce((sum, { statistic }) => sum + statistic, 0) / Math.sqrt(tests.length));
}

/** Whether two shocks tend to be large on the same date: Spearman's test on their sizes. */
export function testJointBursts(first: Float64Array, second: Float64Array): NormalTest {
  return oneSided(correlation(centredSizeRanks(first), centredSizeRanks(second)) * Math.sqrt(first.length - 1));
}

/**
 * Whether one shock tends to be large at dates near those at which the other is. The date itself is left out, since
 * a wrong rotation moves sizes on the same date. The null is that at least one of them has a constant variance.
 */
export function testCoHeteroskedasticity(first: Float64Array, second: Float64Array, bandwidth: number): NormalTest {
  const taps = epanechnikovTaps(first.length, bandwidth).fill(0, 0, 1);
  const [a, b] = [first, second].map(centredSizeScores);
  const [nearA, nearB] = [a, b].map((sizes) => convolve(sizes, taps));
  // Shuffling either series gives a variance. The larger is right whichever of them is the constant one.
  const variance = Math.max(dot(nearA, nearA) * dot(b, b), dot(nearB, nearB) * dot(a, a)) / a.length;
  return oneSided(dot(a, nearB) / Math.sqrt(variance));
}
