import { cholesky, choleskyLogDeterminant, type Matrix, outerProduct, zeros } from "@shockwise/linalg";
import { readDraw } from "../model/draw";
import { highWeight, type Model, varianceFactor } from "../model/model";
import type { Pause } from "../pause";
import type { Units } from "../specify/units";

/** Minus twice the log likelihood, in the model's units. Row t has covariance `variances[t]` times that of `factor`. */
function deviance({ rows, cols: size, data }: Matrix, factor: Matrix, variances: Float64Array): number {
  const whitened = new Float64Array(size);
  let total = rows * (size * Math.log(2 * Math.PI) + choleskyLogDeterminant(factor));
  for (let t = 0; t < rows; t++) {
    let squares = 0;
    for (let i = 0; i < size; i++) {
      let rest = data[t * size + i];
      for (let j = 0; j < i; j++) rest -= factor.data[i * size + j] * whitened[j];
      whitened[i] = rest / factor.data[i * size + i];
      squares += whitened[i] ** 2;
    }
    total += variances[t] === 1 ? squares : squares / variances[t] + size * Math.log(variances[t]);
  }
  return total;
}

/**
 * Spiegelhalter et al. (2002). The plug-in is the posterior mean of each date's fitted value and variance: coefficients
 * that belong to different transitions cannot be averaged.
 */
export async function devianceInformation(
  model: Model,
  units: Units,
  draws: readonly Float64Array[],
  pause: Pause,
): Promise<{ dic: number; effectiveParameters: number }> {
  const { outcomes, regressors, z } = model;
  const { rows, cols: size } = outcomes;
  const predictions = zeros(rows, 2 * size);
  const [residuals, meanResiduals] = [zeros(rows, size), zeros(rows, size)];
  const [variances, meanVariances] = [new Float64Array(rows), new Float64Array(rows)];
  const meanCovariance = zeros(size, size);
  let meanDeviance = 0;
  for (const stored of draws) {
    await pause();
    const draw = readDraw(model, stored);
    const lowVariance = Math.exp(draw.psi);
    const { data } = outerProduct(regressors, draw.coefficients, predictions);
    for (let t = 0; t < rows; t++) {
      const g = highWeight(z[t], draw);
      variances[t] = draw.psi === 0 ? 1 : varianceFactor(g, lowVariance);
      meanVariances[t] += variances[t] / draws.length;
      for (let cell = t * size, low = 2 * cell; cell < (t + 1) * size; cell++, low++) {
        residuals.data[cell] = outcomes.data[cell] - (1 - g) * data[low] - g * data[low + size];
        meanResiduals.data[cell] += residuals.data[cell] / draws.length;
      }
    }
    const covariance = outerProduct(draw.factor, draw.factor).data;
    for (let i = 0; i < covariance.length; i++) meanCovariance.data[i] += covariance[i] / draws.length;
    meanDeviance += deviance(residuals, draw.factor, variances) / draws.length;
  }
  const meanFactor = cholesky(meanCovariance);
  const effectiveParameters = meanFactor ? meanDeviance - deviance(meanResiduals, meanFactor, meanVariances) : NaN;
  const jacobian = 2 * rows * units.variables.reduce((sum, { scale }) => sum + Math.log(scale), 0);
  return { dic: meanDeviance + effectiveParameters + jacobian, effectiveParameters };
}
