import { chiSquaredTest, countOf, type Test } from "@shockwise/core";
import {
  block,
  centreColumns,
  dot,
  findCollinearity,
  fromColumns,
  leastSquares,
  type Matrix,
  toColumns,
  zeros,
} from "@shockwise/linalg";
import { unitBasis } from "@shockwise/linalg/internal";
import { fillLags } from "@shockwise/structural";

/** Past this many regressors the test has no power worth its time. */
const mostRegressors = 600;

/** The ARCH-LM test: regresses the squares and products of the columns on their own lags. */
export function archTest(residuals: Matrix, lags: number, subject?: string): Test {
  const name = { name: "arch", subject, hypothesis: `no ARCH effects up to lag ${lags}` };
  const size = (residuals.cols * (residuals.cols + 1)) / 2;
  const rows = residuals.rows - lags;
  const tooLarge = { ...name, note: `There are too many variables, or too few rows, for ${countOf(lags, "lag")}.` };
  if (rows - size * lags - 1 <= size || size * lags > mostRegressors) return tooLarge;

  const series = toColumns(centreColumns(residuals));
  const products = fromColumns(series.flatMap((a, i) => series.slice(i).map((b) => a.map((value, t) => value * b[t]))));
  const regressors = zeros(rows, size * lags + 1);
  regressors.data.fill(1);
  fillLags(products, lags, regressors);
  const outcomes = centreColumns(block(products, lags, products.rows, 0, size));
  const unexplained =
    !findCollinearity(outcomes) && leastSquares(regressors, unitBasis(outcomes).basis)?.residuals.data;
  return unexplained ? chiSquaredTest(name, rows * size - dot(unexplained, unexplained), lags * size * size) : tooLarge;
}
