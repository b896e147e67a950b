import type { Prior } from "../model/priors";

/** A map between a parameter's support and the whole line. */
export interface Coordinate {
  toLine(value: number): number;
  fromLine(position: number): number;
  /** The derivative of the value with respect to the position. */
  stretch(value: number): number;
}

/**
 * Where variances do not identify two elasticities, their posterior is a thin hyperbola with heavy tails, along which a
 * random walk crawls. In logarithms it is nearly straight.
 */
export function coordinateOf({ min, max, location, scale }: Prior): Coordinate {
  if (Number.isFinite(min) && Number.isFinite(max)) {
    return {
      toLine: (value) => Math.log((value - min) / (max - value)),
      fromLine: (position) => min + (max - min) / (1 + Math.exp(-position)),
      stretch: (value) => ((value - min) * (max - value)) / (max - min),
    };
  }
  if (Number.isFinite(min) || Number.isFinite(max)) {
    const [bound, side] = Number.isFinite(min) ? [min, 1] : [max, -1];
    return {
      toLine: (value) => side * Math.log(side * (value - bound)),
      fromLine: (position) => bound + side * Math.exp(side * position),
      stretch: (value) => side * (value - bound),
    };
  }
  return {
    toLine: (value) => Math.asinh((value - location) / scale),
    fromLine: (position) => location + scale * Math.sinh(position),
    stretch: (value) => Math.hypot(scale, value - location),
  };
}
