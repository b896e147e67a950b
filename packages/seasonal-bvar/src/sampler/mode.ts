import { createRandom } from "@shockwise/distributions";
import { minimize, type Objective } from "@shockwise/optimize";
import { type Model, parameterCount, range, viewParameters } from "../model/model";
import { priorQuantile, priorSpread } from "../model/priors";
import { drawStructure } from "../model/structure";
import { logPosterior } from "./gradient";
import { MarginalPosterior } from "./marginal-posterior";
import { precisionLost } from "./moments";

export interface Mode {
  /** A flat draw in which eta, rho and g are set. */
  draw: Float64Array;
  logDensity: number;
}

/** In prior spreads. A density may be zero or infinite at the bound itself. */
const clearance = 1e-6;

/** The prior mean of g, moved to the sample's own average. */
function startingMean({ size, lags, cells, observations, meanPrior }: Model): Float64Array {
  const average = (i: number): number =>
    cells.reduce((sum, { count, mean }) => sum + (count * mean[size * lags + i]) / observations, 0);
  return meanPrior.mean.map((value, j) => (j < size ? average(j) : value));
}

/** The maxima of equation 56 (101), highest first, from the prior's median and from `restarts` of its draws. */
export function findModes(model: Model, restarts: number): Mode[] {
  const { size, structure, variancePrior, meanPrior, scales, observations } = model;
  const posterior = new MarginalPosterior(model);
  const [draw, gradient] = [new Float64Array(parameterCount(model)), new Float64Array(parameterCount(model))];
  const [parameters, slopes] = [viewParameters(model, draw), viewParameters(model, gradient)];
  const spreads = structure.priors.map(priorSpread);
  // The search is in rough posterior SDs, so that it is well scaled and the same in any units.
  const units = [
    ...spreads.map((spread) => (3 * spread) / Math.sqrt(observations)),
    ...range(size).flatMap(() => Array.from(variancePrior, (variance) => (1 / variance + observations / 2) ** -0.5)),
    ...Array.from(
      meanPrior.mean,
      (_, j) =>
        (meanPrior.precision.data[j * (meanPrior.mean.length + 1)] + observations / scales[j % size] ** 2) ** -0.5,
    ),
  ];

  function climb(eta: Float64Array): Mode {
    const origin = [...eta, ...new Float64Array(size * variancePrior.length), ...startingMean(model)];
    const moveTo = (x: Float64Array): void => draw.set(x.map((step, j) => origin[j] + step * units[j]));
    const objective: Objective = (x, out) => {
      moveTo(x);
      const value = logPosterior(posterior, parameters, slopes);
      for (let j = 0; j < x.length; j++) out[j] = -gradient[j] * units[j];
      return -value;
    };
    const bounds = (end: "min" | "max", side: number): number[] =>
      units.map((unit, j) =>
        j < eta.length ? (structure.priors[j][end] - side * clearance * spreads[j] - eta[j]) / unit : side * Infinity,
      );
    const limits = { lower: bounds("min", -1), upper: bounds("max", 1), gradientTolerance: 1e-4 };
    const { x, value } = minimize(objective, new Float64Array(units.length), limits);
    moveTo(x);
    return { draw: draw.slice(), logDensity: -value };
  }

  const random = createRandom(1);
  const median = Float64Array.from(structure.priors, (prior) => priorQuantile(prior, 0.5));
  const starts = [median, ...range(restarts).map(() => drawStructure(structure, random))];
  const modes = starts.map(climb).filter(({ logDensity }) => Number.isFinite(logDensity));
  if (modes.length === 0) throw precisionLost();
  return modes.sort((a, b) => b.logDensity - a.logDensity);
}
