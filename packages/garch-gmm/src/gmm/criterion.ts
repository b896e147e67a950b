import {
  cholesky,
  choleskySolve,
  dot,
  gram,
  longRunCovariance,
  type Matrix,
  multiplyVector,
  solveLower,
  zeros,
} from "@shockwise/linalg";
import { convolve } from "@shockwise/linalg/internal";
import { numericalJacobian, type Objective } from "@shockwise/optimize";
import type { Moments } from "./moments";

/** The Cholesky factor of the moments' long-run covariance at `x`, or null if that is singular. */
export function weightFactor(moments: Moments, x: Float64Array, hacLags: number): Matrix | null {
  moments.evaluate(x);
  return cholesky(longRunCovariance(moments.values, hacLags));
}

/** Hansen's J, as in equation 15. Its weights are updated continuously unless their factor is given. */
export function criterion(moments: Moments, hacLags: number, fixedFactor?: Matrix): Objective {
  const { rows, cols } = moments.values;
  const mean = zeros(cols, 1);
  const lambda = zeros(cols, 1);
  const bartlett = new Float64Array(hacLags + 1).map((_, lag) => 1 - lag / (hacLags + 1));
  const weights = new Float64Array(rows).fill(2);
  return (x, gradient) => {
    moments.evaluate(x, mean.data);
    const factor = fixedFactor ?? cholesky(longRunCovariance(moments.values, hacLags));
    if (!factor) return Number.NaN;
    choleskySolve(factor, mean, lambda);
    if (!fixedFactor) {
      // The weights' own derivative lowers each period's share by a Bartlett average of lambda'g.
      convolve(multiplyVector(moments.values, lambda.data, weights), bartlett, weights);
      for (let t = 0; t < rows; t++) weights[t] = 2 - 2 * weights[t];
    }
    moments.differentiate(x, lambda.data, weights, gradient);
    return rows * dot(mean.data, lambda.data);
  };
}

/** T G' Omega^-1 G: the inverse of Theorem 3's covariance, and about half of the Hessian of J. */
export function information(moments: Moments, x: Float64Array, factor: Matrix): Matrix {
  const jacobian = numericalJacobian((point) => moments.evaluate(point), x);
  return gram(solveLower(factor, jacobian), new Float64Array(jacobian.rows).fill(moments.values.rows));
}
