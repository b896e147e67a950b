import { type Matrix, zeros } from "@shockwise/linalg";
import type { Objective } from "@shockwise/optimize";
import type { Design } from "../design";
import type { Link } from "../links";

/**
 * Minus twice the log likelihood of equations 5 and 12, less its constant. The parameters are unconstrained: the
 * index's coefficients and rho, each times q = (1 - rho^2)^(-1/2); then delta, alpha2, and alpha1 if it is used.
 */
export class Deviance {
  /** Where each part starts. The last coefficient of the index, at `effect`, carries gamma1. */
  readonly at: Record<"effect" | "control" | "delta" | "alpha2" | "alpha1" | "end", number>;
  /** At the point last placed: the index over sigma1, the standardised first-stage error, and the two 1 / sigma. */
  readonly index: Float64Array;
  readonly errors: Float64Array;
  readonly precision1: Float64Array;
  private readonly precision2: Float64Array;
  private readonly slopes: Float64Array;

  constructor(
    readonly design: Design,
    readonly link: Link,
    isBothHeteroskedastic: boolean,
  ) {
    const { rows, cols } = design.mean.basis;
    const width = design.variance.basis.cols;
    const alpha1 = 2 * cols + width;
    const end = alpha1 + (isBothHeteroskedastic ? width - 1 : 0);
    this.at = { effect: cols - 1, control: cols, delta: cols + 1, alpha2: 2 * cols, alpha1, end };
    this.index = new Float64Array(rows);
    this.errors = new Float64Array(rows);
    this.precision1 = new Float64Array(rows).fill(1);
    this.precision2 = new Float64Array(rows);
    this.slopes = new Float64Array(rows);
  }

  /** Fills the rows' quantities at `x`. */
  place(x: Float64Array): void {
    const { index, errors, precision1, precision2 } = this;
    const { effect, delta, alpha2, alpha1, end } = this.at;
    const { rows, cols, data: q } = this.design.mean.basis;
    const { cols: width, data: z } = this.design.variance.basis;
    for (let i = 0; i < rows; i++) {
      let residual = q[i * cols + effect];
      let sum = residual * x[effect];
      for (let j = 0; j < effect; j++) {
        sum += q[i * cols + j] * x[j];
        residual -= q[i * cols + j] * x[delta + j];
      }
      let logVariance = 0;
      for (let j = 0; j < width; j++) logVariance += z[i * width + j] * x[alpha2 + j];
      precision2[i] = Math.exp(-logVariance / 2);
      if (end > alpha1) {
        logVariance = 0;
        for (let j = 1; j < width; j++) logVariance += z[i * width + j] * x[alpha1 + j - 1];
        precision1[i] = Math.exp(-logVariance / 2);
      }
      index[i] = sum * precision1[i];
      errors[i] = residual * precision2[i];
    }
  }

  readonly objective: Objective = (x, gradient) => this.accumulate(x, gradient.fill(0), 0);

  /** Each row's gradient. */
  scores(x: Float64Array): Matrix {
    const scores = zeros(this.index.length, x.length);
    this.accumulate(x, scores.data, x.length);
    return scores;
  }

  /** Adds row i's gradient into `out` from i * stride on. */
  private accumulate(x: Float64Array, out: Float64Array, stride: number): number {
    const { index, errors, precision1, precision2, slopes, link } = this;
    const { effect, control, delta, alpha2, alpha1, end } = this.at;
    const { signs, mean, variance } = this.design;
    const { rows, cols, data: q } = mean.basis;
    const { cols: width, data: z } = variance.basis;
    this.place(x);
    // The other columns of the variance's basis sum to zero.
    let sum = rows * x[alpha2];
    for (let i = 0, row = 0; i < rows; i++, row += stride) {
      const error = errors[i];
      sum += error * error - 2 * link.logCdf(signs[i] * (index[i] + x[control] * error), slopes, i);
      const byIndex = -2 * signs[i] * slopes[i];
      const byError = byIndex * x[control] + 2 * error;
      for (let j = 0; j < cols; j++) out[row + j] += byIndex * precision1[i] * q[i * cols + j];
      out[row + control] += byIndex * error;
      for (let j = 0; j < effect; j++) out[row + delta + j] -= byError * precision2[i] * q[i * cols + j];
      for (let j = 0; j < width; j++) out[row + alpha2 + j] += (1 - (byError * error) / 2) * z[i * width + j];
      for (let j = alpha1; j < end; j++) out[row + j] -= ((byIndex * index[i]) / 2) * z[i * width + j - alpha1 + 1];
    }
    return sum;
  }
}
