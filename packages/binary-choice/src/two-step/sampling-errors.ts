import { dot, fromColumns, gram, joinColumns, multiplyVector } from "@shockwise/linalg";
import type { Observations } from "../design";
import type { TwoStepFit } from "./estimate";
import type { Replicate } from "./resample-task";

/** The bootstrap fails for the maximum score (Abrevaya and Huang 2005), so it gets subsamples of this size. */
export const subsampleSize = (rows: number): number => Math.ceil(rows ** 0.75);

/** Scales coefficients so that the one at `unit` is 1 or -1. Without a `unit`, their scale is already fixed. */
export function normalised(coefficients: Float64Array, unit?: number): Float64Array {
  return unit === undefined ? coefficients : coefficients.map((value) => value / Math.abs(coefficients[unit]));
}

/**
 * Turns a replicate into a draw of all the estimates at the full sample's precision. A subsample's departure shrinks at
 * the cube-root rate for the score and the square-root rate for the first step. That is done on directions, before any
 * ratio is taken, since the normalising coefficient comes nearer zero in a subsample than it could in the whole.
 */
export function atFullPrecision(
  data: Observations,
  fit: TwoStepFit,
  size: number,
  unit?: number,
): (replicate: Replicate) => number[] {
  const share = size / data.signs.length;
  const [scoreRate, firstRate] = share < 1 ? [Math.cbrt(share), Math.sqrt(share / (1 - share))] : [1, 1];
  const metric = gram(joinColumns(data.regressors, fromColumns([fit.first.errors])));
  const direction = (b: Float64Array): Float64Array => {
    const length = unit === undefined ? 1 : Math.sqrt(dot(b, multiplyVector(metric, b)));
    return b.map((value) => value / length);
  };
  const centre = direction(fit.coefficients);
  return ({ coefficients, firstStage }) => [
    ...normalised(
      direction(coefficients).map((value, j) => centre[j] + scoreRate * (value - centre[j])),
      unit,
    ),
    ...firstStage.map((value, j) => fit.firstStage[j] + firstRate * (value - fit.firstStage[j])),
  ];
}
