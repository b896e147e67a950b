import { fromColumns, joinColumns, longRunCovariance, scale } from "@shockwise/linalg";
import { scaleRows } from "@shockwise/linalg/internal";
import { deltaMethod } from "@shockwise/optimize/internal";
import type { Values } from "./estimate";
import { coefficientsInUnits, type System } from "./system";

/** OLS for the first equation, with Bartlett standard errors. */
export function ols(system: System, hacLags: number): Values {
  const { rows, basis, regressor, outcome } = system;
  // These columns are orthogonal with unit mean square, and `outcome` is their residual.
  const design = joinColumns(basis, fromColumns([regressor]));
  const scores = scaleRows(design, outcome);
  const coefficients = (x: Float64Array): number[] => {
    const reduced = new Float64Array(2 * basis.cols);
    reduced.set(x.subarray(0, basis.cols));
    return coefficientsInUnits(system, x[basis.cols], reduced).slice(0, design.cols);
  };
  return deltaMethod(coefficients, new Float64Array(design.cols), scale(longRunCovariance(scores, hacLags), 1 / rows));
}
