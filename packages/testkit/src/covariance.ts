import type { Identification, ReducedForm, Scheme } from "@shockwise/core";
import { cholesky, gram, identity, outerProduct, scale, solveLower, subtract, toRows } from "@shockwise/linalg";
import type { Fault } from "./check";
import { firstDifference } from "./difference";

/**
 * B B' is the covariance exactly when B' inverse(covariance) B is the identity. The second form has no units, and also
 * holds for some of the shocks. The residuals are those of the scheme's own coefficients, if it has any.
 */
export function covarianceFault(scheme: Scheme, model: ReducedForm, estimate: Identification): Fault {
  const { outcomes, regressors } = model;
  const { coefficients } = estimate;
  const residuals = coefficients ? subtract(outcomes, outerProduct(regressors, coefficients)) : model.residuals;
  const divisor = outcomes.rows - (scheme.dividesByRows ? 0 : regressors.cols);
  const factor = cholesky(scale(gram(residuals), 1 / divisor));
  if (!factor) return "The residual covariance is singular.";
  for (const impact of [estimate.impact, ...(estimate.set ?? [])]) {
    const product = toRows(gram(solveLower(factor, impact)));
    const gap = firstDifference(toRows(identity(impact.cols)), product, "B'inverse(covariance)B", 1e-6);
    if (gap) return `The impact matrix misses the covariance with the divisor ${divisor}: against the identity, ${gap}`;
  }
  return undefined;
}
