import { type Matrix, zeros } from "@shockwise/linalg";
import { addErrorSlopes, fillErrors, type System } from "../system";

/**
 * Places in the reduced form's parameters. `cross` is E[R1 e2], `variance` is sigma22, and `loading` is
 * beta2 (phi22 - phi12) of equation 18. Unlike the structural form, this one can cross the ridge phi12 = phi22.
 */
export const at = { phi12: 0, phi22: 1, loading: 2, cross: 3, variance: 4, means: 5 } as const;

export const effectOf = (x: Float64Array): number => x[at.loading] / (x[at.phi22] - x[at.phi12]);

/** The moments of section 3, recombined into their reduced form. That leaves the continuously updated J unchanged. */
export class Moments {
  /** A row for each period after the first K: X R1, X e2, the two products, and four moments for each lag from 2. */
  readonly values: Matrix;
  readonly parameterCount: number;
  private readonly r1: Float64Array;
  private readonly e2: Float64Array;
  /** R1 e2 and e2^2 less their means, in turn for each period. */
  private readonly products: Float64Array;
  private readonly productSlopes: Float64Array;

  constructor(
    readonly system: System,
    readonly lags: number,
  ) {
    const { rows, basis } = system;
    this.values = zeros(rows - lags, momentCount(basis.cols, lags));
    this.parameterCount = at.means + 2 * basis.cols;
    this.r1 = new Float64Array(rows);
    this.e2 = new Float64Array(rows);
    this.products = new Float64Array(2 * rows);
    this.productSlopes = new Float64Array(2 * rows);
  }

  /** Fills `values`, and writes their means into `mean`. */
  evaluate(x: Float64Array, mean: Float64Array = new Float64Array(this.values.cols)): Float64Array {
    const { system, lags, r1, e2, products } = this;
    const { cols: count, data: basis } = system.basis;
    const { rows, cols, data } = this.values;
    const phi12 = x[at.phi12];
    const phi22 = x[at.phi22];
    const loading = x[at.loading];
    fillErrors(system, x, at.means, r1, e2);
    for (let t = 0; t < system.rows; t++) {
      products[2 * t] = r1[t] * e2[t] - x[at.cross];
      products[2 * t + 1] = e2[t] * e2[t] - x[at.variance];
    }
    for (let t = lags, i = 0; t < system.rows; t++) {
      const w = products[2 * t];
      const z = products[2 * t + 1];
      for (let j = 0; j < count; j++) {
        data[i++] = basis[t * count + j] * r1[t];
        data[i++] = basis[t * count + j] * e2[t];
      }
      data[i++] = w;
      data[i++] = z;
      const predicted = phi12 * w + loading * z;
      for (let s = 2 * t - 3; s >= 2 * (t - lags); s--) {
        const far = products[s];
        const near = products[s + 2];
        data[i++] = w * far - predicted * near;
        data[i++] = z * (far - phi22 * near);
      }
    }
    for (let j = 0; j < cols; j += 2) {
      let even = 0;
      let odd = 0;
      for (let i = j; i < data.length; i += cols) {
        even += data[i];
        odd += data[i + 1];
      }
      mean[j] = even / rows;
      mean[j + 1] = odd / rows;
    }
    return mean;
  }

  /** The gradient of the sum of weights[t] lambda'g(t), at the point last evaluated, in one backward pass. */
  differentiate(x: Float64Array, lambda: Float64Array, weights: Float64Array, gradient: Float64Array): void {
    const { system, lags, r1, e2, products, productSlopes: slopes } = this;
    const { cols: count, data: basis } = system.basis;
    const phi12 = x[at.phi12];
    const phi22 = x[at.phi22];
    const loading = x[at.loading];
    gradient.fill(0);
    slopes.fill(0);
    for (let t = lags; t < system.rows; t++) {
      const weight = weights[t - lags];
      const w = weight * products[2 * t];
      const z = weight * products[2 * t + 1];
      const predicted = phi12 * w + loading * z;
      let crossFar = 0;
      let crossNear = 0;
      let squareFar = 0;
      let squareNear = 0;
      for (let s = 2 * t - 3, i = 2 * count + 2; s >= 2 * (t - lags); s--, i += 2) {
        const onCross = lambda[i];
        const onSquare = lambda[i + 1];
        crossFar += onCross * products[s];
        crossNear += onCross * products[s + 2];
        squareFar += onSquare * products[s];
        squareNear += onSquare * products[s + 2];
        slopes[s] += onCross * w + onSquare * z;
        slopes[s + 2] -= onCross * predicted + onSquare * phi22 * z;
      }
      slopes[2 * t] += weight * (lambda[2 * count] + crossFar - phi12 * crossNear);
      slopes[2 * t + 1] += weight * (lambda[2 * count + 1] + squareFar - phi22 * squareNear - loading * crossNear);
      gradient[at.phi12] -= w * crossNear;
      gradient[at.phi22] -= z * squareNear;
      gradient[at.loading] -= z * crossNear;
    }
    for (let t = 0; t < system.rows; t++) {
      let byOutcome = slopes[2 * t] * e2[t];
      let byRegressor = slopes[2 * t] * r1[t] + 2 * slopes[2 * t + 1] * e2[t];
      for (let j = 0; j < count && t >= lags; j++) {
        byOutcome += weights[t - lags] * lambda[2 * j] * basis[t * count + j];
        byRegressor += weights[t - lags] * lambda[2 * j + 1] * basis[t * count + j];
      }
      gradient[at.cross] -= slopes[2 * t];
      gradient[at.variance] -= slopes[2 * t + 1];
      addErrorSlopes(system.basis, t, byOutcome, byRegressor, gradient, at.means);
    }
  }
}

export function momentCount(exogenous: number, lags: number): number {
  return 2 * exogenous + 4 * lags - 2;
}
