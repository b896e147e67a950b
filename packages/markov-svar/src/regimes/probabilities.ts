import { outerProduct, zeros } from "@shockwise/linalg";
import type { Model, Parameters } from "../model/model";
import { RegimeFilter } from "./filter";

/** Pr(regime | data) by date and regime, averaged over draws that share their labels. */
export function regimeProbabilities(
  { process, data, regimes, size, skipped }: Model,
  draws: readonly Parameters[],
): Float64Array {
  const average = new Float64Array(data.rows * regimes);
  if (process.kind === "known")
    return average.map((_, cell) => Number(process.path[Math.floor(cell / regimes)] === cell % regimes));
  const filter = new RegimeFilter(process.kind, data.rows, regimes, size, skipped);
  const shocks = zeros(data.rows, size);
  const smoothed = new Float64Array(average.length);
  for (const draw of draws) {
    filter.run(outerProduct(data, draw.rows, shocks), draw);
    filter.smooth(smoothed);
    for (let cell = 0; cell < average.length; cell++) average[cell] += smoothed[cell];
  }
  return average.map((sum) => Math.min(1, sum / draws.length));
}
