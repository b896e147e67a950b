import { requireFullRank } from "@shockwise/core";
import { block, column, crossProduct, dot, leastSquares, type Matrix, multiply, transpose } from "@shockwise/linalg";
import { orthonormalise } from "@shockwise/linalg/internal";
import type { Equation, Variable } from "@shockwise/regression";
import { matrixOf, namesOf } from "@shockwise/regression";
import { type EffectiveF, effectiveF } from "../common/effective-f";

const collinearShare = 1e-9;

/** Each variable less its fit on `exogenous`, scaled to unit length, one in each row. */
function standardise(variables: Variable[], exogenous: Variable[]): Matrix {
  const raw = matrixOf(variables);
  const series = transpose(exogenous.length > 0 ? (leastSquares(matrixOf(exogenous), raw)?.residuals ?? raw) : raw);
  variables.forEach((variable, j) => {
    const values = series.data.subarray(j * series.cols, (j + 1) * series.cols);
    const length = Math.sqrt(dot(values, values));
    if (length <= collinearShare * Math.sqrt(dot(variable.values, variable.values))) {
      requireFullRank(matrixOf([...exogenous, variable]), namesOf([...exogenous, variable]));
    }
    for (let i = 0; i < values.length; i++) values[i] /= length;
  });
  return series;
}

/** Equation 8 is exactly identified IV with the instruments Z Z'X, so this gives an equation that has just those. */
export function oliveEquation(equation: Equation): { equation: Equation; strength: EffectiveF } {
  const { exogenous, endogenous } = equation;
  const regressors = matrixOf([...exogenous, ...endogenous]);
  requireFullRank(regressors, namesOf([...exogenous, ...endogenous]));
  const basis = block(orthonormalise(regressors), 0, regressors.rows, exogenous.length, regressors.cols);
  const series = standardise(equation.instruments, exogenous);
  const combined = crossProduct(series, multiply(series, basis));
  const instruments = endogenous.map(({ name }, j) => ({
    name: `OLIVE's instrument for ${name}`,
    values: column(combined, j),
  }));
  return {
    equation: { ...equation, instruments },
    strength: effectiveF(series, basis, regressors.rows - regressors.cols - (equation.absorbed?.rank ?? 0)),
  };
}
