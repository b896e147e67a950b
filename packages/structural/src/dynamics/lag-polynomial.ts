import { eigenvalues, type Matrix, zeros } from "@shockwise/linalg";

/** The autoregressive part of a VAR. */
export interface Dynamics {
  /** N rows, whose first N * lags columns are the lag matrices side by side. Further columns are other regressors. */
  readonly coefficients: Matrix;
  readonly lags: number;
}

/** The matrix of the VAR written with one lag. */
export function companionMatrix({ coefficients, lags }: Dynamics): Matrix {
  const { rows: n, cols, data } = coefficients;
  const size = n * lags;
  const companion = zeros(size, size);
  for (let i = 0; i < Math.min(n, size); i++) companion.data.set(data.subarray(i * cols, i * cols + size), i * size);
  for (let i = n; i < size; i++) companion.data[i * size + i - n] = 1;
  return companion;
}

/** The moduli of the companion matrix's eigenvalues, largest first. The VAR is stable when all are below 1. */
export function rootModuli(dynamics: Dynamics): Float64Array {
  if (dynamics.lags === 0) return new Float64Array(0);
  const { real, imaginary } = eigenvalues(companionMatrix(dynamics));
  return Float64Array.from(real, (part, i) => Math.hypot(part, imaginary[i]))
    .sort()
    .reverse();
}
