import type { ReducedForm, Resampling } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
import { copy, gram, scale, transpose, zeros } from "@shockwise/linalg";
import { createRepeatedLeastSquares } from "@shockwise/linalg/internal";
import { fixedEffects, presampleOf, propagate } from "../dynamics/simulate";
import { fillLags } from "../model/design";
import { createResampler, type ResamplePlan } from "./resample";

/**
 * The recursive design: rebuilds the series from resampled residuals, with the presample, deterministic terms and
 * exogenous columns as in the data, and fits the whole specification again. Each model reuses the last one's memory.
 */
export function createReplicator(
  model: ReducedForm,
  plan: Omit<ResamplePlan, "breaks">,
  { breaks, innovations, fixExtraColumns }: Resampling = {},
): (random: Random) => ReducedForm | null {
  const { lags } = model;
  const { rows, cols: n } = model.outcomes;
  const k = model.regressors.cols;
  const resample = createResampler(innovations?.values ?? model.residuals, { ...plan, breaks });
  const refit = createRepeatedLeastSquares(rows, k, n);
  const [coefficients, covariance] = [zeros(n, k), zeros(n, n)];
  // Residuals are smaller than the errors behind them, by the degrees of freedom that the fit used.
  const inflation = Math.sqrt(rows / (rows - k));
  const fixed = fixedEffects(model).data;

  const series = zeros(lags + rows, n);
  series.data.set(presampleOf(model).data);
  const outcomes = { rows, cols: n, data: series.data.subarray(lags * n) };
  const regressors = copy(model.regressors);
  const extraColumns = model.extraColumns.map((column) => column.slice());
  const redrawn = fixExtraColumns ? [] : extraColumns;

  return (random) => {
    const { values, source, sign } = resample(random);
    const residuals = (innovations?.toResiduals(values) ?? values).data;
    for (let cell = 0; cell < fixed.length; cell++) outcomes.data[cell] = fixed[cell] + inflation * residuals[cell];
    fillLags(propagate(model, series), lags, regressors);
    redrawn.forEach((column, j) => {
      for (let t = 0; t < rows; t++) column[t] = sign[t] * model.extraColumns[j][source[t]];
    });
    const fit = refit(regressors, outcomes);
    if (!fit) return null;
    transpose(fit.coefficients, coefficients);
    scale(gram(fit.residuals, undefined, covariance), 1 / (rows - k), covariance);
    return { ...model, coefficients, residuals: fit.residuals, covariance, outcomes, regressors, extraColumns };
  };
}
