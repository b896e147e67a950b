import { chiSquaredTest, type Test } from "@shockwise/core";
import { ranks } from "@shockwise/distributions";
import { dot } from "@shockwise/linalg";

/** The first three Legendre polynomials of a series' ranks, each of mean zero and unit variance. */
export function rankScores(series: Float64Array): Float64Array[] {
  const centred = ranks(series).map((rank) => (2 * rank - 1) / series.length - 1);
  return [
    centred.map((u) => Math.sqrt(3) * u),
    centred.map((u) => (Math.sqrt(5) * (3 * u * u - 1)) / 2),
    centred.map((u) => (Math.sqrt(7) * (5 * u * u - 3) * u) / 2),
  ];
}

/** Kallenberg and Ledwina's (1999) smooth rank test, without the linear term, which whitening has removed. */
export function independenceTest(first: Float64Array, second: Float64Array, subject: string, hypothesis: string): Test {
  const others = rankScores(second);
  const [, ...terms] = rankScores(first).flatMap((a) => others.map((b) => dot(a, b) ** 2 / first.length));
  const statistic = terms.reduce((sum, term) => sum + term);
  const note = "The shocks were chosen to look independent, so it rejects less often than its level says.";
  return chiSquaredTest({ name: "independence", subject, hypothesis, note }, statistic, terms.length);
}
