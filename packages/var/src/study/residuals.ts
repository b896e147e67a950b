import type { ReducedForm, Resampling } from "@shockwise/core";
import { fillNormal, mean, type Random } from "@shockwise/distributions";
import { column, dot, type Matrix, outerProduct, scale, zeros } from "@shockwise/linalg";
import { covarianceFactor, structuralShocks } from "@shockwise/structural";

/** How much smaller residuals are than the errors behind them. */
export const shrinkage = ({ regressors: { rows, cols } }: ReducedForm): number => Math.sqrt((rows - cols) / rows);

const given = (residuals: Matrix): Resampling => ({
  innovations: { values: residuals, toResiduals: () => residuals },
  fixExtraColumns: true,
});

/** Normal residuals of constant variance, which no instrument predicts, identify nothing. */
export function gaussianResiduals(model: ReducedForm, random: Random): Resampling {
  const draws = zeros(model.residuals.rows, model.residuals.cols);
  fillNormal(random, draws.data);
  return given(outerProduct(draws, scale(covarianceFactor(model), shrinkage(model))));
}

function centredAtSameSize(values: Float64Array): Float64Array {
  const centre = mean(values);
  const centred = values.map((value) => value - centre);
  const factor = Math.sqrt(dot(values, values) / dot(centred, centred));
  return centred.map((value) => factor * value);
}

/**
 * Draws each shock on its own from nearby dates. The shocks are then independent, so `impact` is the truth, and they
 * keep the slow changes in volatility that shuffled blocks would lose.
 */
export function localResiduals(model: ReducedForm, impact: Matrix, random: Random): Resampling {
  const shocks = structuralShocks(model, impact);
  const { rows, cols } = shocks;
  const stretches = Math.max(1, Math.round(Math.sqrt(rows) / 1.5));
  const edges = Array.from({ length: stretches + 1 }, (_, k) => Math.round((k * rows) / stretches));
  const drawn = zeros(rows, cols);
  for (let j = 0; j < cols; j++) {
    const shock = column(shocks, j);
    for (let k = 0; k < stretches; k++) {
      const pool = centredAtSameSize(shock.subarray(edges[k], edges[k + 1]));
      for (let t = edges[k]; t < edges[k + 1]; t++) drawn.data[t * cols + j] = pool[random.integer(pool.length)];
    }
  }
  return given(outerProduct(drawn, impact));
}
