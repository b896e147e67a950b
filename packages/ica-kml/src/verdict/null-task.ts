import type { Task } from "@shockwise/core";
import { zeros } from "@shockwise/linalg";
import { createPairMeasure, type PairMeasure } from "./pair-statistics";

/** Two shocks that no rotation tells apart: Gaussian, with one volatility between them. */
export interface PairNull {
  /** At each date, their common standard deviation, or with `exactSizes` the length of the pair. */
  scale: Float64Array;
  /** Draws only the direction of the pair. That allows for shared volatility of any speed, at some cost in power. */
  exactSizes: boolean;
  bandwidth?: number;
}

export const pairNullTask: Task<PairNull, PairMeasure> = {
  name: "ica-kml/pair-null",
  prepare({ scale, exactSizes, bandwidth }) {
    const measure = createPairMeasure(scale.length, bandwidth);
    const pair = zeros(scale.length, 2);
    return (_, random) => {
      for (let t = 0; t < scale.length; t++) {
        const first = random.normal();
        const second = random.normal();
        const size = exactSizes ? scale[t] / Math.sqrt(first * first + second * second) : scale[t];
        pair.data[2 * t] = size * first;
        pair.data[2 * t + 1] = size * second;
      }
      return measure(pair);
    };
  },
};
