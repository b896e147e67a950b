import { chiSquaredTest, countOf, fTest, type ReducedForm, type Test } from "@shockwise/core";
import {
  block,
  crossProduct,
  dot,
  gram,
  joinColumns,
  leastSquares,
  logAbsDeterminant,
  type Matrix,
  scale,
  zeros,
} from "@shockwise/linalg";
import { fillLags } from "@shockwise/structural";

const hypothesisAt = (lags: number): string => `no serial correlation in the residuals up to lag ${lags}`;

/** The multivariate Box-Pierce test and its small-sample form. `white` are the orthonormalised residuals. */
export function portmanteauTests(model: ReducedForm, white: Matrix, lags: number): Test[] {
  const { rows, cols: n } = white;
  const hypothesis = hypothesisAt(lags);
  if (lags <= model.lags || lags >= rows) {
    return [{ name: "portmanteau", hypothesis, note: `It needs more lags than the VAR has, and fewer than ${rows}.` }];
  }
  let plain = 0;
  let adjusted = 0;
  for (let lag = 1; lag <= lags; lag++) {
    const { data } = crossProduct(block(white, lag, rows, 0, n), block(white, 0, rows - lag, 0, n));
    plain += dot(data, data) / rows;
    adjusted += dot(data, data) / (rows - lag);
  }
  const df = n * n * (lags - model.lags);
  return [
    chiSquaredTest({ name: "portmanteau", hypothesis }, plain, df),
    chiSquaredTest({ name: "portmanteau-adjusted", hypothesis }, adjusted, df),
  ];
}

/** The Breusch-Godfrey LM test, with presample residuals of zero, and Edgerton and Shukur's F form of it. */
export function lmTests({ regressors }: ReducedForm, white: Matrix, lags: number): Test[] {
  const { rows, cols: n } = white;
  const hypothesis = hypothesisAt(lags);
  const added = n * lags;
  const tooShort = [{ name: "serial-lm", hypothesis, note: `There are too few rows for ${countOf(lags, "lag")}.` }];
  if (rows - regressors.cols - added <= n) return tooShort;
  const padded = zeros(rows + lags, n);
  padded.data.set(white.data, added);
  const lagged = zeros(rows, added);
  fillLags(padded, lags, lagged);
  const auxiliary = leastSquares(joinColumns(regressors, lagged), white);
  if (!auxiliary) return tooShort;

  const { residuals } = auxiliary;
  const denominator = n * n + added * added - 5;
  const root = denominator > 0 ? Math.sqrt((n * n * added * added - 4) / denominator) : 1;
  const df2 = (rows - regressors.cols - added - (n - added + 1) / 2) * root - (n * added) / 2 + 1;
  const logRatio = logAbsDeterminant(scale(gram(residuals), 1 / rows));
  return [
    chiSquaredTest({ name: "serial-lm", hypothesis }, rows * n - dot(residuals.data, residuals.data), n * added),
    fTest(
      { name: "serial-lm-f", hypothesis },
      { statistic: (Math.expm1(-logRatio / root) * df2) / (n * added), df: [n * added, Math.floor(df2)] },
    ),
  ];
}
