import { cholesky, identity, type Matrix, solveLower } from "@shockwise/linalg";
import { minimize, withNumericalGradient } from "@shockwise/optimize";
import { asColumn, type Model, range, viewParameters } from "../model/model";
import { coordinateOf } from "./coordinate";
import { MarginalPosterior } from "./marginal-posterior";
import type { Mode } from "./mode";
import { precisionLost } from "./moments";
import { structureCovariance } from "./start";

/** The neighbourhood of one mode of eta and rho. */
export interface Basin {
  /** A flat draw in which eta, rho and g are set. */
  draw: Float64Array;
  /** A Student's t around the mode of eta, in the coordinates of its steps: its centre and Cholesky factor. */
  centre: Float64Array;
  factor: Matrix;
}

export const basinDf = 4;
/** A mode this many log points below the highest holds too little probability to matter. */
const negligibleDrop = 10;
/** Two summits are one mode unless the density falls by this many log points between them. */
const leastValley = 1;

export function etaToLine({ structure }: Model, eta: Float64Array): Float64Array {
  return Float64Array.from(structure.priors, (prior, j) => coordinateOf(prior).toLine(eta[j]));
}

/** The log density of eta in the coordinates of its steps, given the posterior's moments. It leaves that eta in `eta`. */
export function logDensityOnLine(posterior: MarginalPosterior, point: Float64Array, eta: Float64Array): number {
  let logJacobian = 0;
  for (const [j, prior] of posterior.model.structure.priors.entries()) {
    const { fromLine, stretch } = coordinateOf(prior);
    eta[j] = fromLine(point[j]);
    logJacobian += Math.log(stretch(eta[j]));
  }
  return posterior.ofStructure(eta) + logJacobian;
}

/** The log density of a basin's t, less a constant that all share. */
export function logBasinDensity({ centre, factor }: Basin, point: Float64Array): number {
  const { data } = solveLower(factor, asColumn(point.map((value, j) => value - centre[j])));
  const squares = data.reduce((sum, value) => sum + value * value, 0);
  const logDeterminant = data.reduce((sum, _, j) => sum + Math.log(factor.data[j * (factor.cols + 1)]), 0);
  return -logDeterminant - ((basinDf + point.length) / 2) * Math.log1p(squares / basinDf);
}

/** The basin to which a point on the line belongs. */
export function basinOf(basins: readonly Basin[], point: Float64Array): number {
  const heights = basins.map((basin) => logBasinDensity(basin, point));
  return Math.max(0, heights.indexOf(Math.max(...heights)));
}

/** A mode may lie on a bound, which is infinitely far on the line. With the Jacobian it has a summit inside. */
function basinAround(posterior: MarginalPosterior, mode: Float64Array): Basin {
  const { model, moments } = posterior;
  const draw = mode.slice();
  const { eta, rho, g } = viewParameters(model, draw);
  if (!moments.update(g, rho)) throw precisionLost();
  const depth = withNumericalGradient((point) => -logDensityOnLine(posterior, point, eta));
  const { x: centre } = minimize(depth, etaToLine(model, eta));
  logDensityOnLine(posterior, centre, eta);
  const factor = cholesky(structureCovariance(posterior, eta, range(eta.length))) ?? identity(eta.length);
  return { draw, centre, factor };
}

/** The log density of eta and rho at a share of the way from one basin to another. */
function heightBetween(posterior: MarginalPosterior, from: Basin, to: Basin, share: number): number {
  const blend = (a: Float64Array, b: Float64Array): Float64Array => a.map((value, j) => value + share * (b[j] - value));
  const { eta, rho, g } = viewParameters(posterior.model, blend(from.draw, to.draw));
  if (!posterior.moments.update(g, rho)) return -Infinity;
  return logDensityOnLine(posterior, blend(from.centre, to.centre), eta) + posterior.ofAllWeights(rho);
}

/** The distinct modes that may matter, from maxima that come highest first. Empty when there is only one. */
export function rivalBasins(model: Model, modes: readonly Mode[]): Basin[] {
  if (modes.length < 2) return [];
  const posterior = new MarginalPosterior(model);
  const basins: Basin[] = [];
  for (const { draw } of modes.filter(({ logDensity }) => logDensity > modes[0].logDensity - negligibleDrop)) {
    const next = basinAround(posterior, draw);
    const isApart = (basin: Basin): boolean => {
      const [first, last, ...between] = [0, 1, 0.25, 0.5, 0.75].map((share) =>
        heightBetween(posterior, basin, next, share),
      );
      return Math.min(...between) < Math.min(first, last) - leastValley;
    };
    if (basins.every(isApart)) basins.push(next);
  }
  return basins.length > 1 ? basins : [];
}
