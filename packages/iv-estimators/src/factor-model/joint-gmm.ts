import {
  block,
  dot,
  inverseGramOfFactor,
  leastSquares,
  multiply,
  multiplyVector,
  outerProduct,
  scale,
  zeros,
} from "@shockwise/linalg";
import { emptyFirstPass, type FirstPass, recordAsset } from "./asset-regressions";
import { jointWhitener, momentPairs } from "./joint-weights";
import { type CentredPanel, rowOf } from "./panel";

/** The weighting matrix has N(N - 1) rows, so its memory grows as N^4 and its factorisation as N^6. */
export const mostJointAssets = 40;

/** Equation 21, for a balanced panel, from OLIVE's betas. Null if the weighting matrix cannot be formed. */
export function jointGmm(panel: CentredPanel, olive: FirstPass): FirstPass | null {
  const { returns, factors, factorMeans } = panel;
  const { rows: dates, cols: size } = factors;
  const assets = returns.rows;
  const whitener = jointWhitener(panel, olive.betas);
  if (!whitener) return null;

  const pairs = momentPairs(assets);
  const products = outerProduct(returns, returns);
  const covariances = multiply(returns, factors);
  const [slopes, targets] = [zeros(pairs.length, assets * size), zeros(pairs.length, 1)];
  pairs.forEach(([i, j], row) => {
    slopes.data.set(rowOf(covariances, j), row * slopes.cols + i * size);
    targets.data[row] = products.data[i * assets + j];
  });
  const fit = leastSquares(whitener(slopes), whitener(targets));
  if (!fit) return null;

  // The moments are sums over dates, so their covariance is T W.
  const covariance = scale(inverseGramOfFactor(fit.factor), dates);
  const pass = emptyFirstPass(assets, size);
  for (let asset = 0; asset < assets; asset++) {
    const [start, end] = [asset * size, (asset + 1) * size];
    const betas = fit.coefficients.data.subarray(start, end);
    const residuals = multiplyVector(factors, betas).map((fitted, t) => returns.data[asset * dates + t] - fitted);
    recordAsset(pass, asset, {
      betas,
      covariance: block(covariance, start, end, start, end),
      means: factorMeans,
      meanReturn: panel.returnMeans[asset],
      meanVariance: dot(residuals, residuals) / (dates - size - 1) / dates,
    });
  }
  const rank = pairs.length - ((assets - size) * (assets - size - 1)) / 2;
  const statistic = dot(fit.residuals.data, fit.residuals.data) / dates;
  return { ...pass, overidentification: { statistic, df: rank - assets * size } };
}
