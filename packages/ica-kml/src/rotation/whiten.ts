import { gram, type Matrix, outerProduct, symmetricEigen, zeros } from "@shockwise/linalg";

/** Residuals turned into uncorrelated series of unit mean square, which equal the shocks up to a rotation. */
export interface Whitened {
  /** N x T, a row for each series. */
  white: Matrix;
  /** N x N: `white` is this times the residuals. */
  whitening: Matrix;
  /** Its inverse. */
  colouring: Matrix;
}

/** Turns each series so that its third moment is positive, since an eigenvector's sign is arbitrary. */
function fixSigns({ white, whitening, colouring }: Whitened): void {
  const { rows: n, cols: length } = white;
  for (let k = 0; k < n; k++) {
    let cubes = 0;
    for (let t = k * length; t < (k + 1) * length; t++) cubes += white.data[t] * white.data[t] * white.data[t];
    if (cubes >= 0) continue;
    for (let t = k * length; t < (k + 1) * length; t++) white.data[t] *= -1;
    for (let i = 0; i < n; i++) {
      whitening.data[k * n + i] *= -1;
      colouring.data[i * n + k] *= -1;
    }
  }
}

/**
 * Equation 4, by the principal components of the correlation matrix. Unlike the paper's symmetric root they are the
 * same in any units and column order, and so is every search that starts from them.
 */
export function whiten(residuals: Matrix): Whitened {
  const { rows: length, cols: n } = residuals;
  const moments = gram(residuals);
  const sd = Float64Array.from({ length: n }, (_, i) => Math.sqrt(moments.data[i * n + i] / length));
  const data = moments.data.map((moment, cell) => moment / length / (sd[Math.floor(cell / n)] * sd[cell % n]));
  const { values, vectors } = symmetricEigen({ rows: n, cols: n, data });

  const whitening = zeros(n, n);
  const colouring = zeros(n, n);
  for (let i = 0; i < n; i++) {
    for (let k = 0; k < n; k++) {
      const size = sd[i] * Math.sqrt(values[k]);
      whitening.data[k * n + i] = vectors.data[i * n + k] / size;
      colouring.data[i * n + k] = vectors.data[i * n + k] * size;
    }
  }
  const whitened = { white: outerProduct(whitening, residuals), whitening, colouring };
  fixSigns(whitened);
  return whitened;
}
