import { mean } from "@shockwise/distributions";
import { cholesky, choleskyInverse, dot, multiplyVector, scale } from "@shockwise/linalg";
import { numericalHessian } from "@shockwise/optimize";
import { pathsAndShocks, type Setup } from "./fit";
import { poseProblem } from "./maximise";
import type { Start } from "./variance-model";

/** The standard error of a weighted sum of one shock's own parameters, or with no shock, of the shared ones. */
export type ErrorOf = (weights: readonly number[], shock?: number) => number | undefined;

/**
 * From the Hessian, widened by the kurtosis of the standardised shocks, as quasi-maximum likelihood requires of
 * variance parameters. A parameter on a bound is held fixed and has none.
 */
export function standardErrors(setup: Setup, estimate: Start): ErrorOf {
  const { rows } = setup.residuals;
  const { objective, start, lower = [], upper = [], firstOwn } = poseProblem(setup.variances, rows, estimate);
  const inner = [...start.keys()].filter((p) => start[p] > lower[p] + 1e-5 && start[p] < upper[p] - 1e-5);
  const hessian = numericalHessian(objective, start);
  const data = Float64Array.from(inner.flatMap((p) => inner.map((q) => hessian[p * start.length + q])));
  const factor = cholesky(scale({ rows: inner.length, cols: inner.length, data }, rows));
  const covariance = factor && choleskyInverse(factor);
  const widening = pathsAndShocks(setup, estimate).map(({ path, shock }) => {
    const squares = shock.map((value, t) => (value * value) / path[t]);
    return (dot(squares, squares) / rows / mean(squares) ** 2 - 1) / 2;
  });

  return (weights, shock) => {
    const first = firstOwn + (shock ?? estimate.own.length) * setup.variances.own.lower.length;
    if (!covariance || weights.some((weight, k) => weight !== 0 && !inner.includes(first + k))) return undefined;
    const direction = Float64Array.from(inner, (p) => weights[p - first] ?? 0);
    return Math.sqrt(
      dot(direction, multiplyVector(covariance, direction)) * (shock === undefined ? mean(widening) : widening[shock]),
    );
  };
}
