import { InputError, type ReducedForm } from "@shockwise/core";
import { cholesky, inverse, type Matrix, multiply, outerProduct, solve } from "@shockwise/linalg";

function singular(what: string): InputError {
  return new InputError(`The ${what} is singular.`, "Use fewer variables or lags, or another identification scheme.");
}

/** The lower Cholesky factor of the residual covariance. */
export function covarianceFactor({ covariance }: Pick<ReducedForm, "covariance">): Matrix {
  const factor = cholesky(covariance);
  if (!factor) throw singular("residual covariance");
  return factor;
}

/** T x S. With a partial impact matrix B they are u' inv(Sigma) B, which takes the other shocks as uncorrelated. */
export function structuralShocks({ residuals, covariance }: ReducedForm, impact: Matrix): Matrix {
  if (impact.cols < impact.rows) {
    const weights = solve(covariance, impact);
    if (!weights) throw singular("residual covariance");
    return multiply(residuals, weights);
  }
  const unmixing = inverse(impact);
  if (!unmixing) throw singular("impact matrix");
  return outerProduct(residuals, unmixing);
}
