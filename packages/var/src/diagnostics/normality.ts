import { chiSquaredTest, type Test } from "@shockwise/core";
import { mean } from "@shockwise/distributions";
import { centreColumns, column, findCollinearity, type Matrix } from "@shockwise/linalg";
import { unitBasis } from "@shockwise/linalg/internal";

/** The multivariate Jarque-Bera test and its two parts. As in R's vars, it depends on the order of the variables. */
export function normalityTests(residuals: Matrix): Test[] {
  const centred = centreColumns(residuals);
  if (findCollinearity(centred)) return [];
  const white = unitBasis(centred).basis;
  const { rows, cols: n } = white;
  let skewness = 0;
  let kurtosis = 0;
  for (let j = 0; j < n; j++) {
    const moment = (power: number): number => mean(column(white, j).map((value) => value ** power));
    skewness += (rows * moment(3) ** 2) / 6;
    kurtosis += (rows * (moment(4) - 3) ** 2) / 24;
  }
  return [
    chiSquaredTest({ name: "normality", hypothesis: "the residuals are normal" }, skewness + kurtosis, 2 * n),
    chiSquaredTest({ name: "skewness", hypothesis: "the residuals are not skewed" }, skewness, n),
    chiSquaredTest({ name: "kurtosis", hypothesis: "the residuals have a kurtosis of 3" }, kurtosis, n),
  ];
}
