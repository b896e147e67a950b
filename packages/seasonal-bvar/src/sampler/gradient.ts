import { block, choleskyInverse, dot, inverse, type Matrix, multiplyVector, subtract, zeros } from "@shockwise/linalg";
import { asColumn, type Parameters, rowWidth, seasonOfBlock } from "../model/model";
import { priorSlope } from "../model/priors";
import { solveEquation } from "./draw-equation";
import type { MarginalPosterior } from "./marginal-posterior";
import { precisionRate } from "./moments";

/** The derivative of log beta with respect to one row of Psi. */
function rateSlope(factor: Matrix, psi: Matrix, shock: number): Float64Array {
  const size = psi.cols;
  const corner = block(factor, factor.rows - size, factor.rows, factor.rows - size, factor.rows);
  const half = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) half[j] += corner.data[i * size + j] * psi.data[shock * size + i];
  }
  const rate = precisionRate(factor, psi, shock);
  return multiplyVector(corner, half).map((value) => value / rate);
}

/** The gradient of equation 102 without eta's prior, at the structure last set. */
export function structureScore({ model, moments, psi, shapes }: MarginalPosterior, out: Float64Array): void {
  const { size, structure, observations } = model;
  const effects = inverse(psi);
  const slopes = moments.sums.map(({ factor }, k) => {
    const prior = rateSlope(moments.priorFactor, psi, k);
    return rateSlope(factor, psi, k).map((slope, i) => shapes.prior * prior[i] - shapes.posterior * slope);
  });
  out.fill(0);
  for (const { cell, parameter, sign } of structure.slots) {
    const [k, i] = [Math.floor(cell / size), cell % size];
    out[parameter] += sign * (slopes[k][i] + observations * (effects ? effects.data[i * size + k] : Number.NaN));
  }
}

/** The matrix Q for which a change dM in a shock's cross products changes equation 56 by -trace(Q dM) / 2. */
function sensitivity({ model, moments, psi, shapes }: MarginalPosterior, shock: number): Matrix {
  const { factor } = moments.sums[shock];
  const width = rowWidth(model);
  const lagged = width - model.size;
  const equation = new Float64Array(width);
  solveEquation(factor, psi, shock, equation);
  const precision = shapes.posterior / precisionRate(factor, psi, shock);
  const covariance = choleskyInverse(block(factor, 0, lagged, 0, lagged)).data;
  const result = zeros(width, width);
  for (let i = 0; i < width; i++) {
    for (let j = 0; j < width; j++) {
      const spread = i < lagged && j < lagged ? covariance[i * lagged + j] : 0;
      result.data[i * width + j] = precision * equation[i] * equation[j] + spread;
    }
  }
  return result;
}

/** The log of equation 56, less a constant. Its gradient goes to the same fields of `slopes`. */
export function logPosterior(posterior: MarginalPosterior, { eta, rho, g }: Parameters, slopes: Parameters): number {
  const { model, moments } = posterior;
  const { size, lags, seasons, cells, meanTerms, meanPrior, varianceTerms, variancePrior } = model;
  if (!moments.update(g, rho)) return -Infinity;
  let total = posterior.ofStructure(eta);
  if (!Number.isFinite(total)) return -Infinity;
  structureScore(posterior, slopes.eta);
  for (const [j, prior] of model.structure.priors.entries()) slopes.eta[j] += priorSlope(prior, eta[j]);

  const towardsPrior = subtract(asColumn(meanPrior.mean), asColumn(g)).data;
  slopes.g.set(multiplyVector(meanPrior.precision, towardsPrior));
  total -= dot(towardsPrior, slopes.g) / 2;

  const byLevel = new Float64Array(seasons * size);
  for (const [k, { factor, weights }] of moments.sums.entries()) {
    total += posterior.ofWeights(rho[k], factor);
    slopes.rho[k].set(rho[k].map((value, j) => -value / variancePrior[j]));
    const q = sensitivity(posterior, k);
    for (const [c, { count, scatter }] of cells.entries()) {
      const pull = multiplyVector(q, moments.gaps[c]);
      const slope = (count - weights[c] * (dot(q.data, scatter.data) + count * dot(pull, moments.gaps[c]))) / 2;
      for (let j = 0; j < varianceTerms.cols; j++)
        slopes.rho[k][j] += slope * varianceTerms.data[c * rho[k].length + j];
      for (let part = 0; part <= lags; part++) {
        const level = seasonOfBlock(model, c % seasons, part) * size;
        for (let i = 0; i < size; i++) byLevel[level + i] += weights[c] * count * pull[part * size + i];
      }
    }
  }
  for (const [index, slope] of byLevel.entries()) {
    const [season, i] = [Math.floor(index / size), index % size];
    for (let j = 0; j < meanTerms.cols; j++)
      slopes.g[j * size + i] += slope * meanTerms.data[season * meanTerms.cols + j];
  }
  return total;
}
