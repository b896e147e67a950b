import { standardDeviation } from "@shockwise/distributions";
import { block, type Matrix, multiply, zeros } from "@shockwise/linalg";
import type { VarSample } from "../sample/sample";
import { impactOf } from "./impact";
import { type EquationRows, type EquationSystem, range } from "./system";

/** The unit of each column of a system's `data`: `scales` for the variables and their lags, and otherwise the column's SD. */
export function equationUnits({ lags, fixed }: VarSample, scales: readonly number[]): number[] {
  // Only the constant has no spread.
  return [
    ...range(lags).flatMap(() => scales),
    ...fixed.map(({ values }) => standardDeviation(values) || 1),
    ...scales,
  ];
}

/** A system's `data`, with each column divided by its unit. */
export function equationData({ regressors, outcomes, lags }: VarSample, units: readonly number[]): Matrix {
  const { rows, cols: size } = outcomes;
  const count = regressors.cols;
  const data = zeros(rows, count + size);
  for (let t = 0; t < rows; t++) {
    for (let j = 0; j < count; j++) data.data[t * data.cols + j] = regressors.data[t * count + j] / units[j];
    for (let j = 0; j < size; j++) {
      const change = outcomes.data[t * size + j] - (lags > 0 ? regressors.data[t * count + j] : 0);
      data.data[t * data.cols + count + j] = change / units[count + j];
    }
  }
  return data;
}

/** A draw as a reduced form and an impact matrix, in the user's units. */
export function structureOf(
  { model, units, lags }: { model: EquationSystem; units: readonly number[]; lags: number },
  draw: EquationRows,
): { coefficients: Matrix; impact: Matrix } {
  const { size, regressors } = model;
  const impact = impactOf(model, draw);
  for (let cell = 0; cell < size * size; cell++) impact.data[cell] *= units[regressors + Math.floor(cell / size)];
  const coefficients = multiply(impact, block(draw.rows, 0, size, 0, regressors));
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < regressors; j++) {
      const cell = i * regressors + j;
      coefficients.data[cell] = Number(lags > 0 && i === j) - coefficients.data[cell] / units[j];
    }
  }
  return { coefficients, impact };
}
