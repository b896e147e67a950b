// Instruments fit some of the regressors' errors too, which pulls an estimate toward OLS. With many of them that pull
// can pass a standard error while the first-stage F is well above 10.
import { multiply } from "@shockwise/linalg";
import { allRegressors, type FStatistic, fitKClass, inner, residualDf, type System } from "@shockwise/regression";

/** Nagar's (1959) approximation for each endogenous regressor. Two-step GMM shares it. */
export function twoStageBias(system: System): Float64Array {
  const { exogenous, endogenous, instruments } = system;
  const { unitCovariance, residual } = fitKClass(system, 1);
  const share =
    Math.max(0, instruments.cols - endogenous.cols - 1) / residualDf(system, exogenous.cols + instruments.cols);
  const { data } = multiply(unitCovariance, inner(system, allRegressors(system), residual));
  return data.subarray(exogenous.cols).map((pull) => share * pull);
}

/** The same for OLIVE, as the share of the way to OLS that its effective F implies. */
export function oliveBias(system: System, { statistic, df: [instruments] }: FStatistic): Float64Array {
  const [ols, olive] = [0, 1].map((kappa) => fitKClass(system, kappa).coefficients.subarray(system.exogenous.cols));
  const share = Math.max(0, instruments - 2) / (instruments * statistic);
  return ols.map((value, j) => share * (value - olive[j]));
}
