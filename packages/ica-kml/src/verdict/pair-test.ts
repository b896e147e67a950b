import type { AssessContext } from "@shockwise/core";
import { ranks } from "@shockwise/distributions";
import { fromColumns } from "@shockwise/linalg";
import { createSmoother, createStandardiser, variancePath } from "../kml/variance-smoother";
import { rowsOf } from "../rotation/contrast";
import { whiten } from "../rotation/whiten";
import { testJointBursts } from "./co-movement";
import { type PairNull, pairNullTask } from "./null-task";
import { createPairMeasure, negentropy, type PairMeasure, type PairStatistics } from "./pair-statistics";

export interface PairTest {
  statistics: PairMeasure;
  /** For each of the two shocks: its negentropy, against that of the less Gaussian shock of a simulated pair. */
  normality: { statistic: number; pValue: number }[];
  pValues: PairStatistics;
  /** For the smaller of the two p-values, allowing for having looked at both. */
  pValue: number;
  /** Whether the two shocks tend to be large on the same dates, beyond what their volatility paths explain. */
  sharesBursts: boolean;
  /** Where the pair has one or two dates too large for normal data, those rows and the p-value without them. */
  trimmed?: { rows: number[]; pValue: number };
}

/** Generous, because missing shared bursts would pass their fat tails off as identification. */
const burstLevel = 0.1;

function standardised(shock: Float64Array, bandwidth: number | undefined): Float64Array {
  return bandwidth === undefined ? shock : createStandardiser(shock.length, bandwidth)(shock);
}

function nullFor(first: Float64Array, second: Float64Array, bandwidth: number | undefined): PairNull {
  const smoother = bandwidth === undefined ? undefined : createSmoother(first.length, bandwidth);
  const [a, b] = [first, second].map((shock) => standardised(shock, bandwidth));
  const exactSizes = testJointBursts(a, b).pValue < burstLevel;
  const [x, y] = rowsOf(whiten(fromColumns([first, second])).white);
  const sizes = x.map((value, t) => Math.hypot(value, y[t]));
  if (exactSizes) return { scale: sizes, exactSizes, bandwidth };
  return { scale: smoother ? variancePath(sizes, smoother).map(Math.sqrt) : sizes.fill(1), exactSizes, bandwidth };
}

/** The share of normal pairs that have a date as large as those that count as extreme. */
const extremeLevel = 0.002;
const mostExtremes = 2;

/** The dates that are extreme for a normal pair, unless they are so many that fat tails are the rule. */
function extremeRows(first: Float64Array, second: Float64Array): number[] {
  const limit = 2 * Math.log(first.length / extremeLevel);
  const [x, y] = rowsOf(whiten(fromColumns([first, second])).white);
  const rows = [...x.keys()].filter((t) => x[t] ** 2 + y[t] ** 2 > limit);
  return rows.length <= mostExtremes ? rows : [];
}

/** The p-value of the first measure among all, allowing for having looked at two statistics. */
function pValuesOf(draws: readonly PairStatistics[], usesVolatility: boolean): Pick<PairTest, "pValues" | "pValue"> {
  const shape = tailShares(draws.map((draw) => draw.nonGaussianity));
  const volatility = tailShares(draws.map((draw) => draw.relativeVolatility));
  const least = usesVolatility ? shape.map((share, i) => Math.min(share, volatility[i])) : shape;
  return {
    pValues: { nonGaussianity: shape[0], relativeVolatility: volatility[0] },
    pValue: least.filter((share) => share <= least[0]).length / least.length,
  };
}

/** For each value, the share of all values that are at least as large. */
function tailShares(values: readonly number[]): Float64Array {
  return ranks(Float64Array.from(values)).map((rank) => (values.length + 1 - rank) / values.length);
}

/** Tests that two shocks cannot be told apart, by simulating that null and estimating the rotation again each time. */
export async function testPair(
  first: Float64Array,
  second: Float64Array,
  { bandwidth, simulations }: { bandwidth?: number; simulations: number },
  context: Pick<AssessContext, "repeat" | "seed">,
  onSimulation: () => void = () => {},
): Promise<PairTest> {
  const input = nullFor(first, second, bandwidth);
  const statistics = createPairMeasure(first.length, bandwidth)(fromColumns([first, second]));
  // The data count as one more draw, which makes the p-values exact for any number of simulations.
  const draws = [statistics];
  await context.repeat(pairNullTask, { input, count: simulations, seed: context.seed }, (draw) => {
    draws.push(draw);
    onSimulation();
  });

  const usesVolatility = bandwidth !== undefined;
  // Simulations that keep each date's size have the extreme dates too. The others also serve a sample two rows shorter.
  const rows = input.exactSizes ? [] : extremeRows(first, second);
  const rest = fromColumns([first, second].map((shock) => shock.filter((_, t) => !rows.includes(t))));
  const without = rows.length > 0 ? draws.with(0, createPairMeasure(rest.rows, bandwidth)(rest)) : undefined;
  const largest = draws.slice(1).map(({ negentropies }) => Math.max(...negentropies));
  const normality = [first, second].map((shock) => {
    const statistic = negentropy(standardised(shock, bandwidth));
    return { statistic, pValue: tailShares([statistic, ...largest])[0] };
  });
  return {
    statistics,
    normality,
    ...pValuesOf(draws, usesVolatility),
    sharesBursts: input.exactSizes,
    trimmed: without && { rows, pValue: pValuesOf(without, usesVolatility).pValue },
  };
}
