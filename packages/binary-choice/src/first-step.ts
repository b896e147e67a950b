import { diagonalMatrix } from "@shockwise/linalg";
import { minimize, type Objective } from "@shockwise/optimize";
import { addMultiple, columnsOf, placePrecision, sumOfProducts } from "./columns";
import { type Design, olsFirstStage } from "./design";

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
export function firstStepDeviance({ mean, variance, instruments }: Design, errors: Float64Array): Objective {
  const [exogenous, z] = [mean.basis, variance.basis].map(columnsOf);
  const [residuals] = exogenous.splice(-1, 1, ...(instruments?.columns ?? []));
  const [precision, byMean, byVariance] = [0, 1, 2].map(() => new Float64Array(errors.length));
  const k = exogenous.length;
  return (x, gradient) => {
    placePrecision(precision, z, x, k);
    errors.set(residuals);
    for (let j = 0; j < k; j++) addMultiple(errors, -x[j], exogenous[j]);
    // The other columns of the variance's basis sum to zero.
    let sum = errors.length * x[k];
    for (let i = 0; i < errors.length; i++) {
      const error = errors[i] * precision[i];
      errors[i] = error;
      sum += error * error;
      byMean[i] = -2 * error * precision[i];
      byVariance[i] = 1 - error * error;
    }
    for (let j = 0; j < k; j++) gradient[j] = sumOfProducts(byMean, exogenous[j]);
    for (let j = 0; j < z.length; j++) gradient[k + j] = sumOfProducts(byVariance, z[j]);
    return sum;
  };
}

/** Section 4's first step: Gaussian quasi maximum likelihood with a log-linear variance. It ignores weights. */
export function fitFirstStep(design: Design, gradientTolerance = 1e-4): FirstStep {
  const { rows, cols } = design.mean.basis;
  const errors = new Float64Array(rows);
  const deviance = firstStepDeviance(design, errors);
  const { slopes, residuals } = olsFirstStage(design);
  const left = design.instruments ? sumOfProducts(residuals, residuals) / rows : 1;
  const means = cols - 1 + slopes.length;
  const start = new Float64Array(means + design.variance.basis.cols);
  start.set([...slopes, Math.log(left)], cols - 1);
  const inverseHessian = diagonalMatrix(start.map((_, j) => (j < means ? left / 2 : 1) / rows)).data;
  const { x, converged } = minimize(deviance, start, { inverseHessian, gradientTolerance, maxStep: 1 });
  deviance(x, start);
  return { delta: x.slice(0, means), alpha: x.slice(means), errors, converged };
}
