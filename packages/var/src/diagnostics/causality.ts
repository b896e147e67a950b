import { chiSquaredTest, fTest, type ReducedForm, type Test } from "@shockwise/core";
import { dot, type Matrix, selectColumns, solve, transpose, zeros } from "@shockwise/linalg";

const pick = (matrix: Matrix, rows: readonly number[], columns: readonly number[]): Matrix =>
  selectColumns(transpose(selectColumns(transpose(matrix), rows)), columns);

function grangerWald(model: ReducedForm, inverseGram: Matrix, causes: number[], others: number[]): number {
  const n = model.variables.length;
  const columns = Array.from({ length: model.lags }, (_, lag) => causes.map((j) => lag * n + j)).flat();
  const slopes = pick(model.coefficients, others, columns);
  const byEquation = solve(pick(model.covariance, others, others), slopes);
  const byRegressor = solve(pick(inverseGram, columns, columns), transpose(slopes));
  return byEquation && byRegressor ? dot(byEquation.data, transpose(byRegressor).data) : Number.NaN;
}

function instantaneousWald({ covariance, residuals }: ReducedForm, causes: number[], others: number[]): number {
  const at = (i: number, j: number): number => covariance.data[i * covariance.cols + j];
  const pairs = causes.flatMap((i) => others.map((j) => [i, j]));
  const values = { rows: pairs.length, cols: 1, data: Float64Array.from(pairs, ([i, j]) => at(i, j)) };
  const variance = zeros(pairs.length, pairs.length);
  variance.data.set(pairs.flatMap(([i, j]) => pairs.map(([k, l]) => at(i, k) * at(j, l) + at(i, l) * at(j, k))));
  const weighted = solve(variance, values);
  return weighted ? residuals.rows * dot(values.data, weighted.data) : Number.NaN;
}

/** Tests of some variables against all the others, as in R's vars. `inverseGram` is that of the regressors. */
export function causalityTests(model: ReducedForm, inverseGram: Matrix, causes: number[]): Test[] {
  const { variables, lags, regressors } = model;
  const others = variables.map((_, j) => j).filter((j) => !causes.includes(j));
  if (others.length === 0) return [];
  const subject = causes.map((j) => variables[j]).join(", ");
  const pairs = causes.length * others.length;
  const instantaneous = chiSquaredTest(
    { name: "instantaneous-causality", subject, hypothesis: "its residual is uncorrelated with the others'" },
    instantaneousWald(model, causes, others),
    pairs,
  );
  if (lags === 0) return [instantaneous];
  const granger = fTest(
    { name: "granger-causality", subject, hypothesis: "its lags do not help to predict the other variables" },
    {
      statistic: grangerWald(model, inverseGram, causes, others) / (pairs * lags),
      df: [pairs * lags, variables.length * (regressors.rows - regressors.cols)],
    },
  );
  return [granger, instantaneous];
}
