import type { Identification, ReducedForm } from "@shockwise/core";
import {
  diagonalMatrix,
  fromColumns,
  type Matrix,
  multiply,
  multiplyVector,
  outerProduct,
  subtract,
  transpose,
} from "@shockwise/linalg";
import type { UnitBasis } from "@shockwise/linalg/internal";
import { type Maximum, maximise, unmixingRows } from "./maximise";
import type { Standardised } from "./standardised";
import type { Start, VarianceModel } from "./variance-model";

/** A variance model of one VAR's residuals. */
export interface Setup extends Standardised {
  variances: VarianceModel;
  /** For a model that estimates the coefficients again: a basis in which weighted normal equations are well conditioned. */
  regressors?: UnitBasis;
}

export function logLikelihoodOf({ sd, residuals }: Standardised, { loss }: Maximum): number {
  return -residuals.rows * sd.reduce((sum, value) => sum + Math.log(value * Math.sqrt(2 * Math.PI)), loss);
}

export function inUserUnits({ sd }: Standardised, impact: Matrix): Matrix {
  return multiply(diagonalMatrix(sd), impact);
}

function glsCoefficients(model: ReducedForm, setup: Setup, { impact, own, shared }: Start): Matrix | undefined {
  const { regressors, variances } = setup;
  if (!regressors || !variances.glsCoefficients || regressors.basis.cols === 0) return undefined;
  const byShock = unmixingRows(impact).flatMap(
    (row, i) => variances.glsCoefficients?.(row, Float64Array.from(own[i]), Float64Array.from(shared)) ?? [],
  );
  const change = multiply(regressors.toOriginal, outerProduct(fromColumns(byShock), inUserUnits(setup, impact)));
  return subtract(model.coefficients, transpose(change));
}

/** The joint maximum. `known` is the estimate from the data, when this is a replication. */
export function identifyByVariances(model: ReducedForm, setup: Setup, known?: Start): Identification<Maximum> {
  const starts = [...(known ? [known] : []), ...setup.variances.starts()];
  const maximum = maximise(setup.variances, setup.residuals.rows, starts);
  return {
    impact: inUserUnits(setup, maximum.impact),
    coefficients: glsCoefficients(model, setup, maximum),
    converged: maximum.converged,
    logLikelihood: logLikelihoodOf(setup, maximum),
    details: maximum,
  };
}

/** Each shock's variance path, and the shock itself as the OLS residuals give it. */
export function pathsAndShocks(
  { variances, residuals }: Setup,
  { impact, own, shared }: Start,
): { path: Float64Array; shock: Float64Array }[] {
  return unmixingRows(impact).map((row, i) => ({
    path: variances.path(row, own[i], shared),
    shock: multiplyVector(residuals, row),
  }));
}
