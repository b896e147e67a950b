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

  const shape = tailShares(draws.map((draw) => draw.nonGaussianity));
  const volatility = tailShares(draws.map((draw) => draw.relativeVolatility));
  const least = bandwidth === undefined ? shape : shape.map((share, i) => Math.min(share, volatility[i]));
  const largest = draws.slice(1).map(({ negentropies }) => Math.max(...negentropies));
  const normality = [first, second].map((shock) => {
    const statistic = negentropy(standardised(shock, bandwidth));
    return { statistic, pValue: tailShares([statistic, ...largest])[0] };
  });
  return {
    statistics,
    normality,
    pValues: { nonGaussianity: shape[0], relativeVolatility: volatility[0] },
    pValue: least.filter((share) => share <= least[0]).length / least.length,
    sharesBursts: input.exactSizes,
  };
}
