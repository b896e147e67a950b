import { convolve } from "@shockwise/linalg/internal";

/** A weighted moving average with the Epanechnikov kernel, whose weights sum to one at the ends too. */
export interface Smoother {
  smooth(values: Float64Array, out?: Float64Array): Float64Array;
}

/** The paper's benchmark, for T residuals. */
export const defaultBandwidth = (length: number): number => Math.sqrt(length);

/** The weights at distances 0, 1, ... `bandwidth` is a half-width in rows, and need not be whole. */
export function epanechnikovTaps(length: number, bandwidth: number): Float64Array {
  return Float64Array.from({ length: Math.min(Math.ceil(bandwidth), length) }, (_, k) => 1 - (k / bandwidth) ** 2);
}

function smootherOf(length: number, taps: Float64Array): Smoother {
  const inverseWeight = convolve(new Float64Array(length).fill(1), taps).map((weight) => 1 / weight);
  return {
    smooth(values, out = new Float64Array(length)) {
      convolve(values, taps, out);
      for (let t = 0; t < length; t++) out[t] *= inverseWeight[t];
      return out;
    },
  };
}

export function createSmoother(length: number, bandwidth: number): Smoother {
  return smootherOf(length, epanechnikovTaps(length, bandwidth));
}

export function variancePath(shock: Float64Array, smoother: Smoother): Float64Array {
  const squares = shock.map((value) => value * value);
  return smoother.smooth(squares, squares);
}

/**
 * Divides a shock by its volatility at the dates around each. The date itself is left out, or an outlier would
 * shrink itself and hide the fat tail that it belongs to.
 */
export function createStandardiser(length: number, bandwidth: number): (shock: Float64Array) => Float64Array {
  const smoother = smootherOf(length, epanechnikovTaps(length, bandwidth).fill(0, 0, 1));
  return (shock) => variancePath(shock, smoother).map((variance, t) => shock[t] / Math.sqrt(variance));
}
