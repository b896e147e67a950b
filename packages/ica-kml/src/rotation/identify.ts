import type { Identification, IdentifyContext, ReducedForm } from "@shockwise/core";
import { logAbsDeterminant, type Matrix, multiply, outerProduct, qr, scale, transpose } from "@shockwise/linalg";
import { randomRotation } from "@shockwise/structural";
import * as z from "zod";
import type { Contrast } from "./contrast";
import { angleCount } from "./givens";
import { scanStarts, searchRotations } from "./search";
import { takeAsWhite, type Whitened, whiten } from "./whiten";

export const searchOptions = {
  starts: z
    .int()
    .min(1)
    .max(100_000)
    .optional()
    .describe("Random starts of the search; by default 10 for each pair of shocks, up to 200"),
  bootstrapStarts: z
    .int()
    .min(1)
    .max(1000)
    .default(4)
    .describe("Starts in each bootstrap replication, the first being the estimate"),
};

export const whiteOption = z
  .boolean()
  .default(false)
  .describe("The residuals are known to have the identity as their covariance, so they are not whitened");

export interface SearchOptions {
  /** A study may take as white what is only so up to a scale. */
  white?: boolean | "unchecked";
  /** Whether the contrast treats its shocks differently, so that their order matters. */
  isOrdered?: boolean;
  /** On the gradient, for a contrast that is too rough for the default. */
  tolerance?: number;
  starts?: number;
  bootstrapStarts: number;
}

export interface SearchDetails {
  /** Absent for two shocks, where a scan covers every rotation. */
  starts?: number;
  agreeing: number;
}

/** In a quarter turn. A replication needs only the right mode, and not every narrow one. */
const [dataAngles, replicationAngles] = [24, 8];

function defaultStarts(n: number): number {
  return Math.max(1, Math.min(10 * angleCount(n), 200));
}

export function whitenedOf(
  { residuals }: ReducedForm,
  { white }: SearchOptions,
  { estimate }: IdentifyContext,
): Whitened {
  return white ? takeAsWhite(residuals, white === true && !estimate) : whiten(residuals);
}

/** Random rotations, after the estimate if there is one. */
export function spreadStarts(
  { whitening }: Whitened,
  options: SearchOptions,
  { random, estimate }: IdentifyContext,
): Matrix[] {
  const n = whitening.rows;
  const known = estimate ? [transpose(qr(multiply(whitening, estimate.impact)).q)] : [];
  const count = estimate ? options.bootstrapStarts : (options.starts ?? defaultStarts(n));
  return [...known, ...Array.from({ length: count - known.length }, () => randomRotation(n, random))];
}

/** Where a search begins. Two shocks have one angle, which is scanned. */
export function startingRotations(
  contrast: Contrast,
  whitened: Whitened,
  options: SearchOptions,
  context: IdentifyContext,
): Matrix[] {
  const followsEstimate = context.estimate && options.bootstrapStarts === 1;
  if (whitened.white.rows !== 2 || followsEstimate) return spreadStarts(whitened, options, context);
  return scanStarts(contrast, context.estimate ? replicationAngles : dataAngles, options.isOrdered ? 2 : 1);
}

/** The impact matrix of a rotation, scaled to reproduce the model's covariance, whose divisor is T - K and not T. */
export function impactOfRotation(
  { regressors }: ReducedForm,
  { colouring }: Whitened,
  rotation: Matrix,
  { white }: SearchOptions,
): Matrix {
  return scale(
    outerProduct(colouring, rotation),
    white ? 1 : Math.sqrt(regressors.rows / (regressors.rows - regressors.cols)),
  );
}

/** Finds the rotation of the whitened residuals that minimises a contrast. */
export function identifyByRotation(
  model: ReducedForm,
  contrastOf: (white: Matrix) => Contrast,
  options: SearchOptions,
  context: IdentifyContext,
): Identification<SearchDetails> & { logLikelihood: number } {
  const whitened = whitenedOf(model, options, context);
  const contrast = contrastOf(whitened.white);
  const starts = startingRotations(contrast, whitened, options, context);
  const mergesModes = context.estimate !== undefined && !options.isOrdered;
  const { rotation, value, converged, agreeing } = searchRotations(contrast, starts, { ...options, mergesModes });
  return {
    impact: impactOfRotation(model, whitened, rotation, options),
    converged,
    logLikelihood: -model.residuals.rows * (value + logAbsDeterminant(whitened.colouring)),
    details: { starts: rotation.rows > 2 ? starts.length : undefined, agreeing },
  };
}
