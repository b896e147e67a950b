import {
  dot,
  gram,
  inverse,
  type Matrix,
  multiply,
  multiplyVector,
  outerProduct,
  scale,
  zeros,
} from "@shockwise/linalg";
import { type CentredPanel, rowOf } from "./panel";

/** Writes one instrument for each factor into the leading columns of `out`, which has a row for each date. */
export type Instruments = (asset: number, out: Matrix) => void;

/** Every number of an asset is NaN where its instruments do not identify its betas. */
export interface FirstPass {
  /** An asset in each row. */
  betas: Matrix;
  betaErrors: Matrix;
  alphas: Float64Array;
  alphaErrors: Float64Array;
  /** The test of joint GMM's overidentifying restrictions. */
  overidentification?: { statistic: number; df: number };
}

export function emptyFirstPass(assets: number, factors: number): FirstPass {
  const unknown = (cols: number): Matrix => ({
    rows: assets,
    cols,
    data: new Float64Array(assets * cols).fill(Number.NaN),
  });
  return {
    betas: unknown(factors),
    betaErrors: unknown(factors),
    alphas: unknown(1).data,
    alphaErrors: unknown(1).data,
  };
}

/** Stores an asset's betas, and the alpha that its mean implies. `means` are the factors' over the asset's own dates. */
export function recordAsset(
  pass: FirstPass,
  asset: number,
  estimate: { betas: Float64Array; covariance: Matrix; meanReturn: number; meanVariance: number; means: Float64Array },
): void {
  const { betas, covariance, means } = estimate;
  const size = betas.length;
  pass.betas.data.set(betas, asset * size);
  for (let j = 0; j < size; j++) pass.betaErrors.data[asset * size + j] = Math.sqrt(covariance.data[j * size + j]);
  pass.alphas[asset] = estimate.meanReturn - dot(means, betas);
  pass.alphaErrors[asset] = Math.sqrt(estimate.meanVariance + dot(means, multiplyVector(covariance, means)));
}

/** Exactly identified IV for each asset on its own dates, with the covariance of equation 10. */
export function regressAssets(panel: CentredPanel, instruments: Instruments): FirstPass {
  const { returns, present, factors, intercept, counts } = panel;
  const { rows: dates, cols: size } = factors;
  // The columns are the instruments, the factors, the return and a one.
  const [x, y, one, width] = [size, 2 * size, 2 * size + 1, 2 * size + 2];
  const design = zeros(dates, width);
  for (let t = 0; t < dates; t++) {
    design.data.set(rowOf(factors, t), t * width + x);
    design.data[t * width + one] = 1;
  }
  const products = zeros(width, width);
  const [hx, hh, half, covariance] = [0, 1, 2, 3].map(() => zeros(size, size));
  const [hy, betas, means] = [0, 1, 2].map(() => new Float64Array(size));
  const sums = products.data;
  const centred = (i: number, j: number): number =>
    sums[i * width + j] - (intercept ? (sums[i * width + one] * sums[j * width + one]) / sums[one * width + one] : 0);

  const pass = emptyFirstPass(returns.rows, size);
  for (let asset = 0; asset < returns.rows; asset++) {
    const df = counts[asset] - size - Number(intercept);
    if (df < 1) continue;
    instruments(asset, design);
    for (let t = 0; t < dates; t++) design.data[t * width + y] = returns.data[asset * dates + t];
    gram(design, present && rowOf(present, asset), products);
    for (let i = 0; i < size; i++) {
      hy[i] = centred(i, y);
      means[i] = panel.factorMeans[i] + sums[(x + i) * width + one] / counts[asset];
      for (let j = 0; j < size; j++) {
        hx.data[i * size + j] = centred(i, x + j);
        hh.data[i * size + j] = centred(i, j);
      }
    }
    const bread = inverse(hx);
    if (!bread) continue;
    multiplyVector(bread, hy, betas);

    let squares = centred(y, y);
    for (let i = 0; i < size; i++) {
      squares -= 2 * betas[i] * centred(x + i, y);
      for (let j = 0; j < size; j++) squares += betas[i] * betas[j] * centred(x + i, x + j);
    }
    const variance = Math.max(squares, 0) / df;
    scale(outerProduct(multiply(bread, hh, half), bread, covariance), variance, covariance);
    const meanVariance = variance / counts[asset];
    recordAsset(pass, asset, { betas, covariance, means, meanReturn: panel.returnMeans[asset], meanVariance });
  }
  if (!intercept) pass.alphas.fill(0);
  return pass;
}
