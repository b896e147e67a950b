import type { ReducedForm, Resampling } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
import { block, copy, type Matrix, outerProduct, zeros } from "@shockwise/linalg";
import { propagate } from "../dynamics/simulate";
import { fillLags } from "../model/design";
import { createRefitter } from "./refit";
import { createResampler, type ResamplePlan } from "./resample";

/** The rows before the sample, oldest first, read back from the first row of lags. */
export function presampleOf({ regressors, lags, variables }: ReducedForm): Matrix {
  const n = variables.length;
  const presample = zeros(lags, n);
  for (let lag = 0; lag < lags; lag++) {
    presample.data.set(regressors.data.subarray(lag * n, (lag + 1) * n), (lags - 1 - lag) * n);
  }
  return presample;
}

/** T x N: what deterministic terms and exogenous columns add to each equation. */
export function fixedEffects({ regressors, coefficients, lags }: ReducedForm): Matrix {
  const lagged = coefficients.rows * lags;
  const rest = (matrix: Matrix): Matrix => block(matrix, 0, matrix.rows, lagged, matrix.cols);
  return outerProduct(rest(regressors), rest(coefficients));
}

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
  const refit = createRefitter(rows, k, n);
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
    const estimates = refit(regressors, outcomes);
    return estimates && { ...model, ...estimates, outcomes, regressors, extraColumns };
  };
}
