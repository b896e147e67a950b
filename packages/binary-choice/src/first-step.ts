import { diagonalMatrix } from "@shockwise/linalg";
import { minimize, type Objective } from "@shockwise/optimize";
import type { Design } from "./design";

export interface FirstStep {
  /** The mean's coefficients on the design's basis, measured from OLS. */
  delta: Float64Array;
  /** The log variance's coefficients on its basis. */
  alpha: Float64Array;
  /** The errors divided by their standard deviations. */
  errors: Float64Array;
  converged: boolean;
}

/** Minus twice the Gaussian log likelihood of the second equation, in (delta, alpha). It also fills `errors`. */
export function firstStepDeviance({ mean, variance }: Design, errors: Float64Array): Objective {
  const { rows, cols, data: q } = mean.basis;
  const { cols: width, data: z } = variance.basis;
  const k = cols - 1;
  return (x, gradient) => {
    gradient.fill(0);
    let sum = 0;
    for (let i = 0; i < rows; i++) {
      let residual = q[i * cols + k];
      let logVariance = 0;
      for (let j = 0; j < k; j++) residual -= q[i * cols + j] * x[j];
      for (let j = 0; j < width; j++) logVariance += z[i * width + j] * x[k + j];
      const precision = Math.exp(-logVariance / 2);
      const error = residual * precision;
      errors[i] = error;
      sum += logVariance + error * error;
      for (let j = 0; j < k; j++) gradient[j] -= 2 * error * precision * q[i * cols + j];
      for (let j = 0; j < width; j++) gradient[k + j] += (1 - error * error) * z[i * width + j];
    }
    return sum;
  };
}

/** Section 4's first step: Gaussian quasi maximum likelihood with a log-linear variance. */
export function fitFirstStep(design: Design): FirstStep {
  const { rows, cols } = design.mean.basis;
  const errors = new Float64Array(rows);
  const deviance = firstStepDeviance(design, errors);
  const start = new Float64Array(cols - 1 + design.variance.basis.cols);
  const inverseHessian = diagonalMatrix(start.map((_, j) => (j < cols - 1 ? 0.5 : 1) / rows)).data;
  const { x, converged } = minimize(deviance, start, { inverseHessian, gradientTolerance: 1e-4, maxStep: 1 });
  deviance(x, start);
  return { delta: x.slice(0, cols - 1), alpha: x.slice(cols - 1), errors, converged };
}
