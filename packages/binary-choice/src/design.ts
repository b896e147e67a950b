import { block, column, joinColumns, type Matrix, multiplyVector } from "@shockwise/linalg";
import { type UnitBasis, unitBasis } from "@shockwise/linalg/internal";
import type { Clusters } from "@shockwise/regression";
import { addMultiple, columnsOf, sumOfProducts } from "./columns";

export interface Observations {
  /** 1 where the outcome is 1, and -1 where it is 0. */
  signs: Float64Array;
  /** The constant, the exogenous columns, and last the endogenous one. */
  regressors: Matrix;
  /** The constant and the variance regressors. */
  varianceRegressors: Matrix;
  special?: Float64Array;
  instruments?: Matrix;
  /** With a mean of one. */
  weights?: Float64Array;
  clusters?: Clusters;
}

/** The same in orthogonal coordinates that are free of units. */
export interface Design extends Pick<Observations, "signs" | "weights" | "clusters"> {
  /** Its last column is the endogenous regressor's OLS residual, with unit variance. */
  mean: UnitBasis;
  variance: UnitBasis;
  /** What the outside instruments add to the exogenous columns, and the map from it to the coefficients on both. */
  instruments?: { columns: Float64Array[]; toOriginal: Matrix };
}

function instrumentBasis(regressors: Matrix, instruments: Matrix): Design["instruments"] {
  const exogenous = regressors.cols - 1;
  const { basis, toOriginal } = unitBasis(
    joinColumns(block(regressors, 0, regressors.rows, 0, exogenous), instruments),
  );
  return {
    columns: columnsOf(basis).slice(exogenous),
    toOriginal: block(toOriginal, 0, basis.cols, exogenous, basis.cols),
  };
}

export function standardise({
  regressors,
  varianceRegressors,
  instruments,
  signs,
  weights,
  clusters,
}: Observations): Design {
  const [mean, variance] = [regressors, varianceRegressors].map(unitBasis);
  return {
    signs,
    weights,
    clusters,
    mean,
    variance,
    instruments: instruments && instrumentBasis(regressors, instruments),
  };
}

/** The first stage by OLS: its coefficients on the instruments' basis, and its residuals. */
export function olsFirstStage({ mean, instruments }: Design): { slopes: number[]; residuals: Float64Array } {
  const residuals = column(mean.basis, mean.basis.cols - 1);
  const slopes = (instruments?.columns ?? []).map((values) => {
    const slope = sumOfProducts(values, residuals) / values.length;
    addMultiple(residuals, -slope, values);
    return slope;
  });
  return { slopes, residuals };
}

/** The standard deviation of the OLS residual in the data's units. */
export const residualScale = ({ mean }: Design): number => 1 / mean.toOriginal.data[mean.toOriginal.data.length - 1];

/** beta2 and alpha2 in the data's units, from their coordinates. */
export function firstStageInUnits(design: Design, delta: Float64Array, alpha: Float64Array): number[] {
  const scale = residualScale(design);
  const exogenous = design.mean.basis.cols - 1;
  const beta = multiplyVector(design.mean.toOriginal, [...delta.subarray(0, exogenous), -1]).map(
    (value) => value * scale,
  );
  const logVariance = multiplyVector(design.variance.toOriginal, alpha);
  logVariance[0] += 2 * Math.log(scale);
  const ofInstruments = design.instruments && multiplyVector(design.instruments.toOriginal, delta.subarray(exogenous));
  const slopes = ofInstruments?.map((value, j) => scale * value + (j < exogenous ? beta[j] : 0));
  return [...(slopes ?? beta.subarray(0, exogenous)), ...logVariance];
}
