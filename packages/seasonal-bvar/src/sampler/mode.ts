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

/**
 * The maxima of equation 56 (101), highest first: from the prior's median, from `restarts` of its draws, and then also
 * from the first maximum with two shocks' variances swapped.
 */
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

  /** `held` keeps eta or rho as they are in `origin`. */
  function climb(origin: readonly number[], held?: "eta" | "rho"): Mode {
    const count = structure.priors.length;
    const isHeld = (j: number): boolean =>
      j < count ? held === "eta" : held === "rho" && j < count + size * variancePrior.length;
    const steps = units.map((unit, j) => (isHeld(j) ? 0 : unit));
    const moveTo = (x: Float64Array): void => draw.set(x.map((step, j) => origin[j] + step * steps[j]));
    const objective: Objective = (x, out) => {
      moveTo(x);
      const value = logPosterior(posterior, parameters, slopes);
      for (let j = 0; j < x.length; j++) out[j] = -gradient[j] * steps[j];
      return -value;
    };
    const bounds = (end: "min" | "max", side: number): number[] =>
      units.map((unit, j) =>
        j < count ? (structure.priors[j][end] - side * clearance * spreads[j] - origin[j]) / unit : side * Infinity,
      );
    const limits = { lower: bounds("min", -1), upper: bounds("max", 1), gradientTolerance: held ? 1e-2 : 1e-4 };
    const { x, value } = minimize(objective, new Float64Array(units.length), limits);
    moveTo(x);
    return { draw: draw.slice(), logDensity: -value };
  }

  const mean = startingMean(model);
  const at = (
    eta: Float64Array,
    rho: readonly Float64Array[] = [new Float64Array(size * variancePrior.length)],
  ): number[] => [...eta, ...rho.flatMap((values) => [...values]), ...mean];
  // Let loose at once, eta slides along the ridge of equal variances, and ends at the same mode from every start.
  const climbAfter = (origin: number[], held: "eta" | "rho"): Mode =>
    climb([...climb(origin, held).draw.subarray(0, units.length)]);
  const random = createRandom(1);
  const median = Float64Array.from(structure.priors, (prior) => priorQuantile(prior, 0.5));
  const first = climb(at(median));
  const { rho } = viewParameters(model, first.draw);
  const swaps = range(variancePrior.length > 0 ? size : 0).flatMap((k) =>
    range(k).map((l) => rho.with(k, rho[l]).with(l, rho[k])),
  );
  const modes = [
    first,
    ...range(restarts).map(() => climbAfter(at(drawStructure(structure, random)), "eta")),
    ...swaps.slice(0, 2 * restarts).map((swapped) => climbAfter(at(median, swapped), "rho")),
  ].filter(({ logDensity }) => Number.isFinite(logDensity));
  if (modes.length === 0) throw precisionLost();
  return modes.sort((a, b) => b.logDensity - a.logDensity);
}
