import { InputError, type ReducedForm } from "@shockwise/core";
import {
  block,
  cholesky,
  crossProduct,
  identity,
  inverse,
  joinColumns,
  type Matrix,
  multiply,
  qr,
  solve,
  solveLower,
  transpose,
} from "@shockwise/linalg";

function singular(what: string): InputError {
  return new InputError(`The ${what} is singular.`, "Use fewer variables or lags, or another identification scheme.");
}

/** The lower Cholesky factor of the residual covariance. */
export function covarianceFactor({ covariance }: Pick<ReducedForm, "covariance">): Matrix {
  const factor = cholesky(covariance);
  if (!factor) throw singular("residual covariance");
  return factor;
}

/** An impact matrix, with the residual covariance if it has fewer columns than rows. */
export interface Impact {
  readonly impact: Matrix;
  readonly covariance?: Matrix;
}

function covarianceOf({ covariance }: Impact): Matrix {
  if (covariance) return covariance;
  throw new Error("A draw that identifies only some shocks must give the residual covariance.");
}

/** N x S: a row of residuals times this gives the shocks. Those that are not identified are taken as uncorrelated with them. */
export function shockWeights(model: Impact): Matrix {
  const { impact } = model;
  if (impact.cols === impact.rows) {
    const unmixing = inverse(impact);
    if (!unmixing) throw singular("impact matrix");
    return transpose(unmixing);
  }
  const weights = solve(covarianceOf(model), impact);
  const sizes = weights && inverse(crossProduct(impact, weights));
  if (!weights || !sizes) throw singular("residual covariance");
  return multiply(weights, sizes);
}

/** T x S: the shocks behind a model's residuals. */
export function structuralShocks({ residuals, covariance }: ReducedForm, impact: Matrix): Matrix {
  return multiply(residuals, shockWeights({ impact, covariance }));
}

/** N x N: the impact matrix, followed by one of the many sets of shocks that make up the rest of the covariance. */
export function completeImpact(model: Impact): Matrix {
  const { impact } = model;
  const { rows: n, cols: identified } = impact;
  if (identified === n) return impact;
  const factor = covarianceFactor({ covariance: covarianceOf(model) });
  const { q } = qr(joinColumns(solveLower(factor, impact), identity(n)));
  return joinColumns(impact, multiply(factor, block(q, 0, n, identified, n)));
}
