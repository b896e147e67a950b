// The default bands are Kilian's (1998) bootstrap after bootstrap around an uncorrected estimate. His rule of correcting
// only while the VAR stays stable gives up in log levels, where the bias is largest. Here the roots are bounded instead.
import type { Context, Identification, IdentifyContext, ReducedForm, Scheme } from "@shockwise/core";
import { block, joinColumns, leastSquares, type Matrix, scale, subtract, transpose } from "@shockwise/linalg";
import { residualsOf } from "@shockwise/structural";
import { estimateBias } from "./bias";
import { boundRoots } from "./bound-roots";
import type { ResamplePlan } from "./resample";

/** The bias then has a simulation error of a fifteenth of a coefficient's standard error. */
const biasReplications = 225;

/**
 * The share of the correction that each replication gets, set by simulating VARs in log levels. With all of it, bands at
 * five years cover too much, and with half too little.
 */
const replicationShare = 0.8;

/** What corrects the bands. */
export interface Correction {
  /** Taken from the coefficients of every replication. */
  bias: Matrix;
  /** The coefficients less their bias, from which the replications are built. */
  coefficients: Matrix;
}

/** The corrected slopes, with the other regressors fitted again so that the model still tracks the data's level and trend. */
function correctedCoefficients(model: ReducedForm, bias: Matrix): Matrix {
  const { coefficients, outcomes, regressors, lags } = model;
  const { rows, cols: n } = outcomes;
  const corrected = boundRoots(subtract(coefficients, bias), model);
  const slopes = block(corrected, 0, n, 0, n * lags);
  if (regressors.cols === n * lags) return slopes;
  const rest = residualsOf({ outcomes, regressors: block(regressors, 0, rows, 0, n * lags) }, slopes);
  const fit = leastSquares(block(regressors, 0, rows, n * lags, regressors.cols), rest);
  return fit ? joinColumns(slopes, transpose(fit.coefficients)) : corrected;
}

export async function findCorrection(
  model: ReducedForm,
  plan: ResamplePlan,
  seed: number,
  context: Context,
): Promise<Correction> {
  const bias = await estimateBias(model, plan, { seed, replications: biasReplications }, context);
  const coefficients = correctedCoefficients(model, bias);
  return { bias: scale(subtract(model.coefficients, coefficients), replicationShare), coefficients };
}

/**
 * Identifies a replication, whose coefficients are then less their bias. A scheme that only reads coefficients sees the
 * corrected ones. The residuals stay those of least squares, which estimate the covariance best.
 */
export function applyCorrected(
  ols: ReducedForm,
  { scheme, schemeOptions, bias }: { scheme: Scheme; schemeOptions: unknown; bias: Matrix },
  context: IdentifyContext,
): { model: ReducedForm; estimate: Identification } {
  const corrected = { ...ols, coefficients: subtract(ols.coefficients, bias) };
  const estimate = scheme.identify(context.estimate?.coefficients ? ols : corrected, schemeOptions, context);
  const { coefficients } = estimate;
  return { model: coefficients ? { ...ols, coefficients: subtract(coefficients, bias) } : corrected, estimate };
}
