import {
  add,
  crossProduct,
  inverse,
  joinColumns,
  type Matrix,
  multiply,
  multiplyVector,
  scale,
  solve,
  zeros,
} from "@shockwise/linalg";
import { scaleRows } from "@shockwise/linalg/internal";
import type { FirstPass, Instruments } from "./asset-regressions";
import { regressDates, residualMoments } from "./cross-sections";
import { type CentredPanel, columnCovariance, shiftedReturns } from "./panel";
import { otherAssetPortfolios } from "./portfolios";

/** Z W^-1 Z'X of equation 20, from OLIVE's betas. Null if those do not reveal the true factors. */
export function twoStepInstruments(panel: CentredPanel, olive: FirstPass): Instruments | null {
  const { returns, factors, counts } = panel;
  const { rows: dates, cols: size } = factors;
  const { betas } = olive;
  // Returns less alphas, measured from the factors' means. In a balanced panel they are the centred returns.
  const levels = multiplyVector(betas, panel.factorMeans).map(
    (level, i) => level + olive.alphas[i] - panel.returnMeans[i],
  );
  const common = { ...panel, returns: shiftedReturns(panel, levels) };
  const trueFactors = regressDates(common, betas);
  const factorPrecision = inverse(columnCovariance(trueFactors.slopes));
  if (!factorPrecision) return null;

  // An asset's moments, and so its loadings and noise in W, shrink with the share of dates that it has.
  const coverage = counts.map((count) => count / dates);
  const loadings = scaleRows(betas, coverage);
  const { variances } = residualMoments(common, betas, trueFactors);
  const precisions = variances.map((variance, i) => (variance > 0 ? 1 / (variance * coverage[i]) : 0));
  const covariances = multiply(returns, factors);
  const weightedLoadings = scaleRows(loadings, precisions);
  const portfolios = otherAssetPortfolios(panel, joinColumns(scaleRows(covariances, precisions), weightedLoadings));
  const wholeCore = add(factorPrecision, crossProduct(weightedLoadings, loadings));
  const wholeCross = crossProduct(weightedLoadings, covariances);

  const both = zeros(dates, 2 * size);
  const [core, cross] = [zeros(size, size), zeros(size, size)];
  const lessOwn = (whole: Matrix, right: Matrix, asset: number, out: Matrix): Matrix => {
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++) {
        out.data[i * size + j] =
          whole.data[i * size + j] - weightedLoadings.data[asset * size + i] * right.data[asset * size + j];
      }
    }
    return out;
  };
  return (asset, out) => {
    portfolios(asset, both);
    // The second term of equation 19, without this asset.
    const shrinkage = solve(lessOwn(wholeCore, loadings, asset, core), lessOwn(wholeCross, covariances, asset, cross));
    const { data } = shrinkage ?? scale(core, Number.NaN);
    for (let t = 0; t < dates; t++) {
      for (let j = 0; j < size; j++) {
        let value = both.data[2 * size * t + j];
        for (let k = 0; k < size; k++) value -= both.data[2 * size * t + size + k] * data[k * size + j];
        out.data[t * out.cols + j] = value;
      }
    }
  };
}
