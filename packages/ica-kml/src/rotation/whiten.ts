import { InputError } from "@shockwise/core";
import { gram, identity, type Matrix, outerProduct, symmetricEigen, transpose, zeros } from "@shockwise/linalg";

/** Residuals turned into uncorrelated series of unit mean square, which equal the shocks up to a rotation. */
export interface Whitened {
  /** N x T, a row for each series. */
  white: Matrix;
  /** N x N: `white` is this times the residuals. */
  whitening: Matrix;
  /** Its inverse. */
  colouring: Matrix;
}

/** Any axes suit uncorrelated series, such as estimated shocks, and rounding must not choose among them. */
const leastCorrelation = 1e-8;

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
  const data = moments.data.map((moment, cell) => {
    if (cell % (n + 1) === 0) return 1;
    const correlation = moment / length / (sd[Math.floor(cell / n)] * sd[cell % n]);
    return Math.abs(correlation) < leastCorrelation ? 0 : correlation;
  });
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

/** How many standard errors of a Gaussian covariance the data may be from the identity. Generous, for fat tails. */
const whiteEnough = 12;

/** Takes residuals as they are. With `check`, it refuses those that are plainly not white. */
export function takeAsWhite(residuals: Matrix, check: boolean): Whitened {
  const { rows: length, cols: n } = residuals;
  const unit = identity(n);
  const gap = Math.max(...gram(residuals).data.map((moment, cell) => Math.abs(moment / length - unit.data[cell])));
  if (check && gap > whiteEnough / Math.sqrt(length)) {
    const problem = `The residuals are not white: their covariance is ${gap.toPrecision(2)} away from the identity.`;
    throw new InputError(problem, `Leave out "white", and take standard errors from the bootstrap.`, {
      option: "identify.white",
    });
  }
  return { white: transpose(residuals), whitening: unit, colouring: unit };
}
