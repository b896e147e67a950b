import { type Matrix, multiply, outerProduct, zeros } from "@shockwise/linalg";

/**
 * A loss to minimise over rotations, whose rows turn white series into shocks. Given `gradient`, it writes there its
 * derivative with respect to each entry of the rotation.
 */
export type Contrast = (rotation: Matrix, gradient?: Matrix) => number;

/** The log likelihood of the shock with that index. Given `score`, it writes there the derivative at each date. */
export type ShockLikelihood = (shock: Float64Array, score: Float64Array | undefined, index: number) => number;

export function rowsOf({ rows, cols, data }: Matrix): Float64Array[] {
  return Array.from({ length: rows }, (_, i) => data.subarray(i * cols, (i + 1) * cols));
}

/** Minus the average log likelihood of shocks that are taken to be independent. */
export function likelihoodContrast(white: Matrix, likelihood: ShockLikelihood): Contrast {
  const { rows: n, cols: length } = white;
  const shocks = zeros(n, length);
  const scores = zeros(n, length);
  const shockRows = rowsOf(shocks);
  const scoreRows = rowsOf(scores);
  return (rotation, gradient) => {
    multiply(rotation, white, shocks);
    let total = 0;
    for (let i = 0; i < n; i++) total += likelihood(shockRows[i], gradient && scoreRows[i], i);
    if (gradient) {
      outerProduct(scores, white, gradient);
      for (let cell = 0; cell < n * n; cell++) gradient.data[cell] /= -length;
    }
    return -total / length;
  };
}
