// The likelihoods keep their few regressors as columns, since long plain loops are the quickest.
import { column, type Matrix } from "@shockwise/linalg";

export const columnsOf = (matrix: Matrix): Float64Array[] =>
  Array.from({ length: matrix.cols }, (_, j) => column(matrix, j));

/** Two rows at a time, since each sum waits on its own last addition. */
export function sumOfProducts(a: Float64Array, b: Float64Array): number {
  let even = a.length % 2 === 1 ? a[a.length - 1] * b[a.length - 1] : 0;
  let odd = 0;
  for (let i = 1; i < a.length; i += 2) {
    even += a[i - 1] * b[i - 1];
    odd += a[i] * b[i];
  }
  return even + odd;
}

export function addMultiple(sum: Float64Array, weight: number, values: Float64Array): void {
  for (let i = 0; i < sum.length; i++) sum[i] += weight * values[i];
}

export function applyWeights(columns: readonly Float64Array[], weights?: Float64Array): void {
  if (!weights) return;
  for (const values of columns) for (let i = 0; i < values.length; i++) values[i] *= weights[i];
}

/** exp(-z'alpha / 2), where alpha starts at `x[first]`. */
export function placePrecision(out: Float64Array, z: readonly Float64Array[], x: Float64Array, first: number): void {
  out.fill(0);
  for (let j = 0; j < z.length; j++) addMultiple(out, -x[first + j] / 2, z[j]);
  for (let i = 0; i < out.length; i++) out[i] = Math.exp(out[i]);
}
