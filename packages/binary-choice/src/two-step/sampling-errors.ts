import { quantiles } from "@shockwise/distributions";
import { findRoot } from "@shockwise/optimize";
import type { Replicate } from "./resample-task";

/** The bootstrap fails for the maximum score (Abrevaya and Huang 2005), so it gets subsamples of this size. */
export const subsampleSize = (rows: number): number => Math.ceil(rows ** 0.75);

/** An estimate, and the sampling errors that the resamples suggest for it. */
export interface Resampled {
  estimate: number;
  errors: Float64Array;
}

/**
 * Each coefficient and then each value of the first step, at the full sample's precision. `share` is the part of the
 * rows that a replicate used. A subsample's departure shrinks at the cube-root rate for the score, and the square-root
 * rate for the first step, each with a correction for the rows that it shares with the whole.
 */
export function resampledValues(fit: Replicate, replicates: readonly Replicate[], share: number): Resampled[] {
  const odds = share < 1 ? share / (1 - share) : 1;
  const ofPart = (part: keyof Replicate, shrinkage: number): Resampled[] =>
    Array.from(fit[part], (estimate, j) => ({
      estimate,
      errors: Float64Array.from(replicates, (replicate) => shrinkage * (replicate[part][j] - estimate)),
    }));
  return [...ofPart("coefficients", Math.cbrt(odds)), ...ofPart("firstStage", Math.sqrt(odds))];
}

/** The size that one more error stays within with probability `level`: number (count + 1) level in order. */
function criticalSize(errors: Float64Array, level: number): number {
  const place = (level * (errors.length + 1) - 1) / (errors.length - 1);
  return quantiles(errors.map(Math.abs), [Math.max(0, Math.min(1, place))])[0];
}

export function hasCertainSign({ estimate, errors }: Resampled, level: number): boolean {
  return Math.abs(estimate) > criticalSize(errors, level);
}

/**
 * A symmetric interval or, given a `unit`, Fieller's for the ratio to its size: the r for which value - r |unit| may be
 * zero. Resampling the ratio itself misleads when the unit is imprecise. Undefined when the set is unbounded.
 */
export function intervalOf(value: Resampled, level: number, unit?: Resampled): [number, number] | undefined {
  if (!unit) {
    const margin = criticalSize(value.errors, level);
    return [value.estimate - margin, value.estimate + margin];
  }
  if (!hasCertainSign(unit, level)) return undefined;
  const [size, sign] = [Math.abs(unit.estimate), Math.sign(unit.estimate)];
  const centre = value.estimate / size;
  const marginAt = (ratio: number): number =>
    criticalSize(
      value.errors.map((error, i) => error - ratio * sign * unit.errors[i]),
      level,
    ) / size;
  const first = marginAt(centre);
  const end = (side: number): number => {
    const excess = (steps: number): number => steps * first - marginAt(centre + side * steps * first);
    let far = 1;
    while (excess(far) < 0) far *= 2;
    return centre + side * first * findRoot(excess, 0, far, 1e-9);
  };
  return [end(-1), end(1)];
}
