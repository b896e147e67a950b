import { normalQuantile } from "@shockwise/distributions";
import { column, dot, type Matrix, multiply } from "@shockwise/linalg";
import { kernelLogDensity, sumOfLogs } from "@shockwise/linalg/internal";
import { densityBandwidth, kernelLikelihood } from "../kml/likelihood";
import { createSmoother, createStandardiser, type Smoother } from "../kml/variance-smoother";
import { likelihoodContrast, rowsOf } from "../rotation/contrast";
import { roughTolerance, scanStarts, searchRotations } from "../rotation/search";
import { whiten } from "../rotation/whiten";
import { orderBySize } from "./order-by-size";

/** How far a pair of shocks is from two Gaussian shocks with a common volatility. Larger is farther. */
export interface PairStatistics {
  nonGaussianity: number;
  /** Zero when variances are taken as constant. */
  relativeVolatility: number;
}

export interface PairMeasure extends PairStatistics {
  /** The non-Gaussianity of each of the two shocks. */
  negentropies: number[];
  /** How far estimating the rotation again turned the pair, in radians from 0 to an eighth of a turn. */
  turn: number;
}

/** The data and every simulation go through the same scan, so a coarse one costs the test nothing in size. */
const scanAngles = 8;

/** Negentropy: how much better a kernel density fits than a normal one, for each observation. */
export function negentropy(series: Float64Array): number {
  const { length } = series;
  const inverseSd = Math.sqrt(length / dot(series, series));
  const scaled = series.map((value) => value * inverseSd);
  return kernelLogDensity(scaled, densityBandwidth(length)) / length + Math.log(2 * Math.PI * Math.E) / 2;
}

/** The variance path of a series after its sizes are replaced, rank by rank, by those of a normal sample. */
function rankedVariancePath(series: Float64Array, normalSquares: Float64Array, smoother: Smoother): Float64Array {
  const order = orderBySize(series);
  const sizes = new Float64Array(series.length);
  for (let rank = 0; rank < order.length; rank++) sizes[order[rank]] = normalSquares[rank];
  return smoother.smooth(sizes, sizes);
}

/** What a Gaussian likelihood gains, for each observation, from two variance paths in place of their average. */
function gainFromOwnPaths(first: Float64Array, second: Float64Array): number {
  const ratios = first.map((own, t) => (own + second[t]) ** 2 / (4 * own * second[t]));
  return sumOfLogs(ratios) / (2 * first.length);
}

/** Measures a T x 2 matrix of shocks, after estimating their rotation again. */
export function createPairMeasure(length: number, bandwidth: number | undefined): (pair: Matrix) => PairMeasure {
  const likelihood = kernelLikelihood(length, bandwidth);
  const smoother = bandwidth === undefined ? undefined : createSmoother(length, bandwidth);
  const standardise = createStandardiser(length, bandwidth ?? length);
  const normalSquares = Float64Array.from(
    { length },
    (_, rank) => normalQuantile(0.5 + (rank + 0.5) / (2 * length)) ** 2,
  );
  return (pair) => {
    const { white } = whiten(pair);
    const contrast = likelihoodContrast(white, likelihood);
    const { rotation } = searchRotations(contrast, scanStarts(contrast, scanAngles), { tolerance: roughTolerance });
    const [first, second] = rowsOf(multiply(rotation, white));
    const given = column(pair, 0);
    const [along, across] = [first, second].map((shock) => Math.abs(dot(shock, given)));
    const negentropies = [first, second].map((shock) => negentropy(smoother ? standardise(shock) : shock));
    // Ranks keep an outlier from passing for a change in volatility.
    const paths = smoother && [first, second].map((shock) => rankedVariancePath(shock, normalSquares, smoother));
    return {
      nonGaussianity: negentropies[0] + negentropies[1],
      relativeVolatility: paths ? gainFromOwnPaths(paths[0], paths[1]) : 0,
      negentropies,
      turn: Math.atan2(Math.min(along, across), Math.max(along, across)),
    };
  };
}
