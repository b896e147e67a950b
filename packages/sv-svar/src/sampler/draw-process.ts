import type { Random } from "@shockwise/distributions";
import type { Volatility, VolatilityPrior } from "../model";
import type { LevelFilter, Readings } from "./filter";

const steps = 5;
/** Omega's posterior is wide in logs near constant variance, and narrow far from it, so steps come in both sizes. */
const stepSizes = [0.25, 0.5, 1.2];

/** As a density of log omega and atanh rho. */
function logPrior({ scale, persistence: [a, b] }: VolatilityPrior, { omega, rho }: LevelFilter): number {
  return Math.log(omega) - omega / scale + a * Math.log1p(rho) + b * Math.log1p(-rho);
}

/**
 * Metropolis steps for omega and rho, with the level and the path of log variances integrated out. Given the path, each
 * would pin the others. The readings are net of the present level. Returns the amount by which a new draw of the level is
 * lower, and leaves the filter of the chosen omega and rho first in `filters`.
 */
export function drawProcess(
  filters: LevelFilter[],
  readings: Readings,
  { level, omega, rho }: Volatility,
  prior: VolatilityPrior,
  random: Random,
): number {
  const priorPrecision = prior.levelSd ** -2;
  const precisionOf = (filter: LevelFilter): number => filter.curvature + priorPrecision;
  const centreOf = (filter: LevelFilter): number => (priorPrecision * level - filter.slope) / precisionOf(filter);
  const logPosterior = (filter: LevelFilter): number =>
    filter.constant +
    (precisionOf(filter) * centreOf(filter) ** 2 - Math.log(precisionOf(filter))) / 2 +
    logPrior(prior, filter);

  filters[0].run(readings, omega, rho);
  let current = logPosterior(filters[0]);
  for (let step = 0; step < steps; step++) {
    const [from, to] = filters;
    const size = stepSizes[random.integer(stepSizes.length)];
    // The data know the variance of the path better than either parameter, so omega falls as rho rises.
    const turn = Math.min(0.6, 1.5 * size) * random.normal();
    to.run(
      readings,
      from.omega * Math.exp(size * random.normal() - 0.5 * turn),
      Math.tanh(Math.atanh(from.rho) + turn),
    );
    const proposed = logPosterior(to);
    if (!(Math.log(random.uniform()) < proposed - current)) continue;
    filters.reverse();
    current = proposed;
  }
  return centreOf(filters[0]) + random.normal() / Math.sqrt(precisionOf(filters[0]));
}
