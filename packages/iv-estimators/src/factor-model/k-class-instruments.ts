import { dot, gram, inverseGramOfFactor, leastSquares, multiply, subtract, transpose, zeros } from "@shockwise/linalg";
import { type KClassMethod, kappaOf } from "../common/k-class";
import type { Instruments } from "./asset-regressions";
import { type CentredPanel, rowOf } from "./panel";

/**
 * (I - kM)X of equation 11, for a balanced panel. Null if the returns are collinear. The projection on the other assets
 * is the projection on all, less that on the one direction which only this asset spans: one QR serves for every asset.
 */
export function kClassInstruments(panel: CentredPanel, method: KClassMethod, fuller: number): Instruments | null {
  const { returns, factors } = panel;
  const { rows: dates, cols: size } = factors;
  const fit = leastSquares(transpose(returns), factors);
  if (!fit) return null;
  const precision = inverseGramOfFactor(fit.factor);
  // Row i is orthogonal to every asset but i. Its squared length is precision(i, i), and its product with asset i is 1.
  const ownDirections = multiply(precision, returns);
  const fitted = subtract(factors, fit.residuals);
  const covariances = multiply(returns, factors);
  const [factorSquares, fittedSquares] = [gram(factors), gram(fitted)];
  const width = size + 1;
  const [total, explained] = [zeros(width, width), zeros(width, width)];
  const own = new Float64Array(width).fill(1);
  const moments = { total, explained, observations: dates - Number(panel.intercept), instruments: returns.rows - 1 };

  return (asset, out) => {
    const length = precision.data[asset * returns.rows + asset];
    own.set(rowOf(fit.coefficients, asset));
    const squares = dot(rowOf(returns, asset), rowOf(returns, asset));
    for (let i = 0; i < width; i++) {
      for (let j = 0; j < width; j++) {
        const ofFactors = i < size && j < size;
        const withReturn = i === j ? squares : covariances.data[asset * size + Math.min(i, j)];
        total.data[i * width + j] = ofFactors ? factorSquares.data[i * size + j] : withReturn;
        explained.data[i * width + j] =
          (ofFactors ? fittedSquares.data[i * size + j] : withReturn) - (own[i] * own[j]) / length;
      }
    }
    const kappa = kappaOf(method, fuller, moments);
    for (let t = 0; t < dates; t++) {
      const direction = ownDirections.data[asset * dates + t] / length;
      for (let j = 0; j < size; j++) {
        const residual = fit.residuals.data[t * size + j] + direction * own[j];
        out.data[t * out.cols + j] = factors.data[t * size + j] - kappa * residual;
      }
    }
  };
}
