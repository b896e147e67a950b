// With both variances moving, the choice's information has full rank only if z times the index is more than the
// regressors and the control already give (Theorem 3). The Hessian can be positive definite by rounding or by noise.
import {
  add,
  block,
  cholesky,
  findCollinearity,
  fromColumns,
  gram,
  joinColumns,
  leastSquares,
  type Matrix,
  scale,
  solveLower,
  symmetricEigen,
  toColumns,
  transpose,
} from "@shockwise/linalg";
import { scaleRows } from "@shockwise/linalg/internal";
import type { Deviance } from "./deviance";

/**
 * The squared size of that new part, over what the sampling error of the index alone would give it, for the weakest
 * combination of the variance regressors. With one dummy for z it is the squared t of one further regressor, and it is
 * zero if there is none: five parameters then describe two intercepts and two slopes.
 */
export function rankSignal(deviance: Deviance, x: Float64Array, hessian: Float64Array): number {
  const { at, index, errors, precision1, columns, design } = deviance;
  deviance.place(x);
  const regressors = scaleRows(design.mean.basis, precision1);
  const given = joinColumns(regressors, fromColumns([errors]));
  const z = fromColumns(columns.variance1);
  if (findCollinearity(joinColumns(given, scaleRows(z, index)), 1e-7)) return 0;
  const newPart = (values: Float64Array): Matrix => gram(leastSquares(given, scaleRows(z, values))?.residuals ?? z);

  const signal = cholesky(newPart(index));
  const information = cholesky(
    scale(block({ rows: at.end, cols: at.end, data: hessian }, 0, at.control, 0, at.control), 0.5),
  );
  if (!signal || !information) return 0;
  const indexErrors = toColumns(transpose(solveLower(information, transpose(regressors))));
  const noise = indexErrors.map(newPart).reduce((a, b) => add(a, b));
  return 1 / symmetricEigen(solveLower(signal, transpose(solveLower(signal, noise)))).values[0];
}
