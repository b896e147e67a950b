import { cholesky, gram, joinColumns, type Matrix, scale, solveLower } from "@shockwise/linalg";
import { basisOf, type Combination, inner, residualsOn, type System } from "../fit/system";
import type { FStatistic } from "../inference";
import { canWeigh, deletesUnits, type ErrorModel, smallSample } from "./error-model";
import { jackknifeCovariance } from "./jackknife";
import { momentCovariance } from "./moments";

/** A regression of `outcome`, which may be several variables, on `controls` and `tested`. */
export type Auxiliary = Record<"outcome" | "controls" | "tested", Combination>;

export interface TestedBlock {
  /** An orthonormal basis of what the tested variables add to the controls. */
  basis: Combination;
  /** The coefficients on it, with a column for each outcome. */
  coefficients: Matrix;
  /** Their covariance, with the outcome running slowest. */
  covariance: Matrix;
  df: number;
}

/** g' covariance^-1 g, or NaN if the covariance is singular. */
export function quadraticForm(g: Matrix, covariance: Matrix): number {
  const root = cholesky(covariance);
  return root ? gram(solveLower(root, g)).data[0] : Number.NaN;
}

export function testedBlock(system: System, errors: ErrorModel, { outcome, controls, tested }: Auxiliary): TestedBlock {
  const regressors = joinColumns(controls, tested);
  const { factor, df } = smallSample(system, errors, regressors.cols);
  const basis = basisOf(system, tested, controls);
  const covariance = deletesUnits(errors)
    ? jackknifeCovariance(system, errors, {
        regressors,
        instruments: basisOf(system, regressors),
        outcomes: outcome,
        wanted: inner(system, basis, regressors),
      })
    : scale(momentCovariance(system, errors, basis, residualsOn(system, outcome, regressors)), factor);
  return { basis, coefficients: inner(system, basis, outcome), covariance, df };
}

/** The F test that `tested` add nothing to `controls` in a regression of `outcome`. */
export function waldF(
  system: System,
  errors: ErrorModel,
  auxiliary: Auxiliary,
  restrictions = auxiliary.tested.cols,
): FStatistic {
  const { controls, tested } = auxiliary;
  const { df } = smallSample(system, errors, controls.cols + tested.cols);
  if (df < 1 || !canWeigh(errors, tested.cols)) return { statistic: Number.NaN, df: [restrictions, df] };
  const { coefficients, covariance } = testedBlock(system, errors, auxiliary);
  return { statistic: quadraticForm(coefficients, covariance) / restrictions, df: [restrictions, df] };
}
