import type { FlatBand } from "@shockwise/core";
import { quantiles, weightedQuantiles } from "@shockwise/distributions";

/** The median and the equal-tailed bands of each cell of an array. */
export interface DrawSummary {
  median: Float64Array;
  bands: (FlatBand & { lower: Float64Array; upper: Float64Array })[];
}

/** n draws cut the line into n + 1 equally likely pieces, of which their own range holds only n - 1. */
function tailsOf(level: number, count: number): number[] {
  const width = Math.min(1, (level * (count + 1)) / Math.max(1, count - 1));
  return [(1 - width) / 2, (1 + width) / 2];
}

/**
 * The median and equal-tailed bands of each cell, from draws that may have `weights`. `drawsOf` is called for the cells
 * in order, and may reuse memory.
 */
export function summariseDraws(
  cells: number,
  levels: readonly number[],
  drawsOf: (cell: number) => Float64Array,
  weights?: Float64Array,
): DrawSummary {
  const found = new Float64Array(1 + 2 * levels.length);
  let probabilities: number[] | undefined;
  const median = new Float64Array(cells);
  const bands = levels.map((level) => ({ level, lower: new Float64Array(cells), upper: new Float64Array(cells) }));
  for (let cell = 0; cell < cells; cell++) {
    const draws = drawsOf(cell);
    probabilities ??= [0.5, ...levels.flatMap((level) => tailsOf(level, draws.length))];
    if (weights) weightedQuantiles(draws, weights, probabilities, found);
    else quantiles(draws, probabilities, found);
    median[cell] = found[0];
    for (let b = 0; b < bands.length; b++) {
      bands[b].lower[cell] = found[2 * b + 1];
      bands[b].upper[cell] = found[2 * b + 2];
    }
  }
  return { median, bands };
}
