import { chiSquaredTest } from "@shockwise/core";
import { mean } from "@shockwise/distributions";
import { column, dot, fromColumns, type LeastSquaresFit, leastSquares, type Matrix } from "@shockwise/linalg";
import { scaleRows } from "@shockwise/linalg/internal";
import type { Condition } from "../estimate";
import type { System } from "../system";

/** Values of b12 for a short memory and a long one. It is not identified under the null. */
const DECAYS = [0.1, 0.8];
const SIZE = 0.025;

type Regression = LeastSquaresFit & { design: Matrix };

/** If h12 moves with past products of the errors, those products times e2 / h22 belong in the controlled regression. */
function scoreStatistic({ regressor }: System, { design, coefficients, residuals }: Regression): number {
  const control = column(design, design.cols - 1);
  const covariance = coefficients.data[design.cols - 1];
  const products = regressor.map((e2, t) => e2 * (residuals.data[t] + covariance * control[t]));
  const centre = mean(products);
  const added = DECAYS.map((decay) => {
    let past = 0;
    return control.map((value, t) => {
      const term = past * value;
      past = decay * past + products[t] - centre;
      return term;
    });
  });
  // The robust form of the test: what the scores explain of a column of ones.
  const news = leastSquares(design, fromColumns(added));
  const left = news && leastSquares(scaleRows(news.residuals, residuals.data), fromColumns([control.map(() => 1)]));
  return left ? design.rows - dot(left.residuals.data, left.residuals.data) : 0;
}

/** The score test of a12 = 0, on which the controlled regression rests. */
export function covarianceStays(system: System, regression: Regression | null): Condition {
  const head = { name: "constant-covariance", hypothesis: "The errors' covariance is constant" };
  const test = chiSquaredTest(head, regression ? scoreStatistic(system, regression) : 0, DECAYS.length);
  return { test, size: SIZE, claim: "the errors' covariance is constant" };
}
