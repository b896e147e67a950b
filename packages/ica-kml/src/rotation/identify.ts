import type { Identification, IdentifyContext, ReducedForm } from "@shockwise/core";
import { logAbsDeterminant, type Matrix, multiply, outerProduct, qr, scale, transpose } from "@shockwise/linalg";
import * as z from "zod";
import type { Contrast } from "./contrast";
import { angleCount } from "./givens";
import { randomRotation, scanStarts, searchRotations } from "./search";
import { type Whitened, whiten } from "./whiten";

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

export interface SearchOptions {
  starts?: number;
  bootstrapStarts: number;
}

export interface SearchDetails {
  /** Absent for two shocks, where a scan covers every rotation. */
  starts?: number;
  agreeing: number;
}

const scanAngles = 24;

function defaultStarts(n: number): number {
  return Math.max(1, Math.min(10 * angleCount(n), 200));
}

/** Where a search begins: a scan for two shocks, and otherwise random rotations after the estimate, if there is one. */
export function startingRotations(
  contrast: Contrast,
  { whitening }: Whitened,
  options: SearchOptions,
  { random, estimate }: IdentifyContext,
): Matrix[] {
  const n = whitening.rows;
  if (n === 2) return scanStarts(contrast, scanAngles);
  const known = estimate ? [transpose(qr(multiply(whitening, estimate.impact)).q)] : [];
  const count = estimate ? options.bootstrapStarts : (options.starts ?? defaultStarts(n));
  return [...known, ...Array.from({ length: count - known.length }, () => randomRotation(n, random))];
}

/** The impact matrix of a rotation, scaled to reproduce the model's covariance, whose divisor is T - K and not T. */
export function impactOfRotation(
  { residuals, regressors }: ReducedForm,
  { colouring }: Whitened,
  rotation: Matrix,
): Matrix {
  return scale(outerProduct(colouring, rotation), Math.sqrt(residuals.rows / (residuals.rows - regressors.cols)));
}

/** Finds the rotation of the whitened residuals that minimises a contrast. */
export function identifyByRotation(
  model: ReducedForm,
  contrastOf: (white: Matrix) => Contrast,
  options: SearchOptions,
  context: IdentifyContext,
): Identification<SearchDetails> & { logLikelihood: number } {
  const whitened = whiten(model.residuals);
  const contrast = contrastOf(whitened.white);
  const starts = startingRotations(contrast, whitened, options, context);
  const { rotation, value, converged, agreeing } = searchRotations(contrast, starts);
  return {
    impact: impactOfRotation(model, whitened, rotation),
    converged,
    logLikelihood: -model.residuals.rows * (value + logAbsDeterminant(whitened.colouring)),
    details: { starts: rotation.rows > 2 ? starts.length : undefined, agreeing },
  };
}
