import { column, type Matrix, multiplyVector } from "@shockwise/linalg";
import { type UnitBasis, unitBasis } from "@shockwise/linalg/internal";

export interface Observations {
  /** 1 where the outcome is 1, and -1 where it is 0. */
  signs: Float64Array;
  /** The constant, the exogenous columns, and last the endogenous one. */
  regressors: Matrix;
  /** The constant and the variance regressors. */
  varianceRegressors: Matrix;
  special?: Float64Array;
}

/** The same in orthogonal coordinates that are free of units. */
export interface Design {
  signs: Float64Array;
  /** Its last column is the endogenous regressor's OLS residual, with unit variance. */
  mean: UnitBasis;
  variance: UnitBasis;
}

export function standardise({ signs, regressors, varianceRegressors }: Observations): Design {
  return { signs, mean: unitBasis(regressors), variance: unitBasis(varianceRegressors) };
}

export const olsResiduals = ({ mean }: Design): Float64Array => column(mean.basis, mean.basis.cols - 1);

/** The standard deviation of the OLS residual in the data's units. */
export const residualScale = ({ mean }: Design): number => 1 / mean.toOriginal.data[mean.toOriginal.data.length - 1];

/** beta2 and alpha2 in the data's units, from their coordinates. */
export function firstStageInUnits(design: Design, delta: Float64Array, alpha: Float64Array): number[] {
  const scale = residualScale(design);
  const beta = multiplyVector(design.mean.toOriginal, [...delta, -1]).map((value) => value * scale);
  const logVariance = multiplyVector(design.variance.toOriginal, alpha);
  logVariance[0] += 2 * Math.log(scale);
  return [...beta.subarray(0, -1), ...logVariance];
}
