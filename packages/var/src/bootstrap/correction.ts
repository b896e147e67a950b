// The default bands are Kilian's (1998) bootstrap after bootstrap around an uncorrected estimate. His rule of correcting
// only while the VAR stays stable is left out: it gives up in log levels, where the bias is largest.
import type { Context, Identification, IdentifyContext, ReducedForm, Scheme } from "@shockwise/core";
import { block, joinColumns, leastSquares, type Matrix, subtract, transpose } from "@shockwise/linalg";
import { residualsOf } from "@shockwise/structural";
import { estimateBias } from "./bias";
import type { ResamplePlan } from "./resample";

/** The bias then has a simulation error of a fifteenth of a coefficient's standard error. */
const biasReplications = 225;

/** What corrects the bands. */
export interface Correction {
  bias: Matrix;
  /** The coefficients less their bias, from which the replications are built. */
  coefficients: Matrix;
}

/** The corrected slopes, with the other regressors fitted again so that the model still tracks the data's level and trend. */
function correctedCoefficients({ coefficients, outcomes, regressors, lags }: ReducedForm, bias: Matrix): Matrix {
  const { rows, cols: n } = outcomes;
  const corrected = subtract(coefficients, bias);
  if (regressors.cols === n * lags) return corrected;
  const slopes = block(corrected, 0, n, 0, n * lags);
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
  return { bias, coefficients: correctedCoefficients(model, bias) };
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
