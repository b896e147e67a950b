import type { ReducedForm, Resampling } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
import { add, copy, gram, scale, selectRows, transpose, zeros } from "@shockwise/linalg";
import { createRepeatedLeastSquares } from "@shockwise/linalg/internal";
import { fillLags, fixedEffects, presampleOf, propagate, residualsOf } from "@shockwise/structural";
import { createResampler, type ResamplePlan } from "./resample";

function addScaled(base: Float64Array, factor: number, values: Float64Array, out: Float64Array): void {
  for (let cell = 0; cell < base.length; cell++) out[cell] = base[cell] + factor * values[cell];
}

/**
 * The recursive design: rebuilds the series from resampled residuals, with the presample, deterministic terms and
 * exogenous columns as in the data, and fits the whole specification again. An excluded date keeps its own residual, as
 * its dummy would. Each model reuses the last one's memory.
 */
export function createReplicator(
  model: ReducedForm,
  plan: Omit<ResamplePlan, "breaks">,
  { breaks, innovations, fixExtraColumns }: Resampling = {},
): (random: Random) => ReducedForm | null {
  const { lags, whole } = model;
  const { rows, cols: n } = model.outcomes;
  const k = model.regressors.cols;
  const resample = createResampler(innovations?.values ?? model.residuals, { ...plan, breaks });
  const refit = createRepeatedLeastSquares(rows, k, n);
  const [coefficients, covariance] = [zeros(n, k), zeros(n, n)];
  // Residuals are smaller than the errors behind them, by the degrees of freedom that the fit used.
  const inflation = Math.sqrt(rows / (rows - k));
  const every = { ...model, ...whole };
  const fixed = fixedEffects(every).data;
  const observed = whole && add(fixedEffects(every), residualsOf(whole, model.coefficients)).data;

  const series = zeros(lags + every.outcomes.rows, n);
  series.data.set(presampleOf(every).data);
  const rebuilt = {
    outcomes: { rows: every.outcomes.rows, cols: n, data: series.data.subarray(lags * n) },
    regressors: copy(every.regressors),
  };
  const { outcomes, regressors } = whole ? { outcomes: zeros(rows, n), regressors: zeros(rows, k) } : rebuilt;
  const extraColumns = model.extraColumns.map((column) => column.slice());
  const redrawn = fixExtraColumns ? [] : extraColumns;
  const replica = {
    ...model,
    coefficients,
    covariance,
    outcomes,
    regressors,
    extraColumns,
    whole: whole && { ...whole, ...rebuilt },
  };

  function rebuild(residuals: Float64Array): void {
    const drivers = rebuilt.outcomes.data;
    if (whole && observed) {
      drivers.set(observed);
      for (let cell = 0; cell < residuals.length; cell++) {
        const place = whole.fitted[Math.floor(cell / n)] * n + (cell % n);
        drivers[place] = fixed[place] + inflation * residuals[cell];
      }
    } else addScaled(fixed, inflation, residuals, drivers);
    fillLags(propagate(model, series), lags, rebuilt.regressors);
    if (!whole) return;
    selectRows(rebuilt.outcomes, whole.fitted, outcomes);
    selectRows(rebuilt.regressors, whole.fitted, regressors);
  }

  return (random) => {
    const { values, source, sign } = resample(random);
    rebuild((innovations?.toResiduals(values) ?? values).data);
    redrawn.forEach((column, j) => {
      for (let t = 0; t < rows; t++) column[t] = sign[t] * model.extraColumns[j][source[t]];
    });
    const fit = refit(regressors, outcomes);
    if (!fit) return null;
    transpose(fit.coefficients, coefficients);
    scale(gram(fit.residuals, undefined, covariance), 1 / (rows - k), covariance);
    return { ...replica, residuals: fit.residuals };
  };
}
