import { chiSquaredTest, type ReducedForm, type StructuralForm, type Test } from "@shockwise/core";
import { dot, fromColumns, leastSquares, type Matrix, toColumns } from "@shockwise/linalg";
import { rankScores } from "./independence";

const lags = [1, 2];

function lagsOf(series: Float64Array): Float64Array[] {
  return lags.map((lag) => series.map((_, t) => series[t - lag] ?? 0));
}

/** Wooldridge's LM statistic, which allows for heteroskedasticity: the fit of ones on the products. */
function robustLm(shock: Float64Array, predictors: Matrix): number | undefined {
  const { rows, cols, data } = predictors;
  const products = { rows, cols, data: data.map((value, cell) => value * shock[Math.floor(cell / cols)]) };
  const unexplained = leastSquares(products, fromColumns([new Float64Array(rows).fill(1)]))?.residuals.data;
  return unexplained && rows - dot(unexplained, unexplained);
}

/**
 * If non-Gaussian shocks cannot be recovered from the past and present of the data, the VAR's residuals are
 * uncorrelated but can be predicted nonlinearly (Hamidi Sahneh 2016; Chen, Choi and Escanciano 2017).
 */
export function fundamentalnessTests({ regressors }: ReducedForm, { shocks, shockNames }: StructuralForm): Test[] {
  const series = toColumns(shocks);
  const nonlinear = fromColumns(series.flatMap((shock) => rankScores(shock).slice(1).flatMap(lagsOf)));
  const isLongEnough = shocks.rows > regressors.cols + 4 * nonlinear.cols;
  const predictors = isLongEnough ? leastSquares(regressors, nonlinear)?.residuals : undefined;
  return shockNames.map((subject, j) => {
    const name = {
      name: "fundamentalness",
      subject,
      hypothesis: "nonlinear functions of past shocks do not predict it",
    };
    const statistic = predictors && robustLm(series[j], predictors);
    return statistic === undefined
      ? { ...name, note: "There are too few rows." }
      : chiSquaredTest(name, statistic, nonlinear.cols);
  });
}
