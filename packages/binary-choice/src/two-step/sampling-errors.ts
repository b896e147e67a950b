import type { Replicate } from "./resample-task";

/** The bootstrap fails for the maximum score (Abrevaya and Huang 2005), so it gets subsamples of this size. */
export const subsampleSize = (rows: number): number => Math.ceil(rows ** 0.75);

/** Scales coefficients so that the one at `unit` is 1 or -1. Without a `unit`, their scale is already fixed. */
export function normalised(coefficients: Float64Array, unit?: number): Float64Array {
  return unit === undefined ? coefficients : coefficients.map((value) => value / Math.abs(coefficients[unit]));
}

/**
 * Turns a replicate into a draw of all the estimates at the full sample's precision. `share` is the part of the rows
 * that it used. A subsample's departure shrinks at the cube-root rate for the score, and the square-root rate for the
 * first step, each with a correction for the rows that it shares with the whole.
 */
export function atFullPrecision(fit: Replicate, share: number, unit?: number): (replicate: Replicate) => number[] {
  const odds = share < 1 ? share / (1 - share) : 1;
  const centre = normalised(fit.coefficients, unit);
  return ({ coefficients, firstStage }) => [
    ...normalised(coefficients, unit).map((value, j) => centre[j] + Math.cbrt(odds) * (value - centre[j])),
    ...firstStage.map((value, j) => fit.firstStage[j] + Math.sqrt(odds) * (value - fit.firstStage[j])),
  ];
}
