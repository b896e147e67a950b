import {
  block,
  findCollinearity,
  fromColumns,
  joinColumns,
  leastSquares,
  type Matrix,
  multiplyVector,
} from "@shockwise/linalg";
import { scaleRows, unitBasis } from "@shockwise/linalg/internal";
import { type Design, olsFirstStage } from "../design";
import type { FirstStep } from "../first-step";
import { kernelSums } from "./kernel-sums";

const varianceIndex = ({ variance }: Design, { alpha }: FirstStep): Float64Array =>
  multiplyVector(variance.basis, [0, ...alpha.subarray(1)]);

/**
 * The variance as a kernel regression on one index, as in Klein and Vella (2010), with the mean refitted by weighted
 * least squares. The index is the log-linear fit's, so with one variance regressor no form is imposed.
 */
export function kernelFirstStep(design: Design, parametric: FirstStep): FirstStep {
  const { rows, cols } = design.mean.basis;
  const exogenous = block(design.mean.basis, 0, rows, 0, cols - 1);
  const index = varianceIndex(design, parametric);
  const density = kernelSums(index);
  // Adding the sparsest place's weight of the overall variance, which is 1, keeps an isolated row's variance off zero.
  const prior = density.reduce((a, b) => Math.min(a, b));
  const precisionOf = (residuals: Float64Array): Float64Array =>
    kernelSums(
      index,
      residuals.map((value) => value * value),
    ).map((sum, i) => (density[i] + prior) / (sum + prior));

  const start = olsFirstStage(design).residuals;
  const weights = precisionOf(start).map(Math.sqrt);
  const weighted = leastSquares(scaleRows(exogenous, weights), scaleRows(fromColumns([start]), weights));
  const delta = weighted?.coefficients.data ?? parametric.delta;
  const residuals = multiplyVector(exogenous, delta).map((fitted, i) => start[i] - fitted);
  const errors = precisionOf(residuals).map((precision, i) => residuals[i] * Math.sqrt(precision));
  return { ...parametric, delta, errors };
}

/** The variance's basis and the index's square, for a test that also sees a variance that falls and then rises. */
export function curvedBasis(design: Design, step: FirstStep): Matrix {
  const wider = joinColumns(
    design.variance.basis,
    fromColumns([varianceIndex(design, step).map((value) => value * value)]),
  );
  return findCollinearity(wider) ? design.variance.basis : unitBasis(wider).basis;
}
