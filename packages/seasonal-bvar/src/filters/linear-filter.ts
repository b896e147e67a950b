import { InputError } from "@shockwise/core";

/**
 * A linear filter: its weights on consecutive lags, a ratio of two such polynomials, or its gain at a frequency in
 * radians. Where the lags start changes neither the gain nor the distortion.
 */
export type LinearFilter =
  | readonly number[]
  | { readonly weights: readonly number[]; readonly denominator: readonly number[] }
  | ((frequency: number) => number);

export const mostWeights = 2001;
/** Seasonal frequencies of months and quarters fall on the edges of these cells, and never on a midpoint. */
const cells = 12 * 2 ** 12;

function polynomialGain(weights: readonly number[], option: string): (frequency: number) => number {
  const total = weights.reduce((sum, weight) => sum + Math.abs(weight), 0);
  if (!(total > 0 && total < Infinity) || weights.length > mostWeights) {
    throw new InputError(
      `A filter's "${option}" must hold 1 to ${mostWeights} finite numbers, not all zero.`,
      "Check the list.",
      {
        option,
      },
    );
  }
  // A polynomial vanishes only at points, so a smaller gain is rounding error and must not count as a stop band.
  const least = (total * Number.EPSILON) ** 2 / 4;
  const values = Float64Array.from(weights);
  return (frequency) => {
    const [cos, sin] = [Math.cos(frequency), Math.sin(frequency)];
    let re = 0;
    let im = 0;
    for (let j = 0; j < values.length; j++) {
      const next = re * cos - im * sin + values[j];
      im = re * sin + im * cos;
      re = next;
    }
    return Math.max(least, re * re + im * im);
  };
}

/** The gain of equation 3, as a function of frequency in radians: the factor by which the filter scales a spectrum. */
export function filterGain(filter: LinearFilter): (frequency: number) => number {
  if (typeof filter === "function") return filter;
  if (!("weights" in filter)) return polynomialGain(filter, "weights");
  const [above, below] = [polynomialGain(filter.weights, "weights"), polynomialGain(filter.denominator, "denominator")];
  return (frequency) => above(frequency) / below(frequency);
}

/**
 * D of equation 5: how many times smaller filtering makes the variance of a series' forecast errors. It is infinite
 * for a filter that removes a whole band.
 */
export function filterDistortion(filter: LinearFilter): number {
  const gain = filterGain(filter);
  const meanLogGain = (count: number): number => {
    let sum = 0;
    for (let i = 0; i < count; i++) sum += Math.log(gain((Math.PI * (i + 0.5)) / count));
    return sum / count;
  };
  const fine = meanLogGain(2 * cells);
  // At a logarithmic pole the midpoint rule errs in proportion to its step, which two grids cancel.
  return Math.exp(Number.isFinite(fine) ? meanLogGain(cells) - 2 * fine : -fine);
}

/** The filter that leaves the Hodrick-Prescott cycle. */
export function hodrickPrescottCycle(smoothing = 1600): LinearFilter {
  return (frequency) => {
    const penalty = 16 * smoothing * Math.sin(frequency / 2) ** 4;
    return (penalty / (1 + penalty)) ** 2;
  };
}
