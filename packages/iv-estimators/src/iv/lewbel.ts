import { chiSquaredTest, requireFullRank, type Test } from "@shockwise/core";
import { variance } from "@shockwise/distributions";
import { leastSquares, type Matrix } from "@shockwise/linalg";
import type { Equation, Variable } from "@shockwise/regression";
import { matrixOf, namesOf } from "@shockwise/regression";
import type { IvSample } from "./sample";

function residualOf(values: Float64Array, regressors: Variable[]): Float64Array {
  if (regressors.length === 0) return values;
  const design = matrixOf(regressors);
  const outcome: Matrix = { rows: values.length, cols: 1, data: values };
  requireFullRank(design, namesOf(regressors));
  return leastSquares(design, outcome)?.residuals.data ?? values;
}

/** Koenker's form of the Breusch-Pagan test, which does not need normal errors. */
function breuschPagan(subject: string, residual: Float64Array, drivers: Variable[]): Test {
  const rows = residual.length;
  const squares = residual.map((value) => value * value);
  const left = residualOf(squares, [{ name: "const", values: new Float64Array(rows).fill(1) }, ...drivers]);
  const explained = variance(squares.map((square, i) => square - left[i]));
  const total = variance(squares);
  const head = { name: "heteroskedasticity", subject, hypothesis: "The first stage's error has a constant variance" };
  return chiSquaredTest(head, total > 0 ? (rows * explained) / total : 0, drivers.length);
}

/** Adds Lewbel's (2012) instruments: each centred driver times each endogenous regressor's residual. */
export function lewbelEquation(sample: IvSample): { equation: Equation; tests: Test[] } {
  const { equation, varianceRegressors: drivers, weighting, transform } = sample;
  const instruments = [...equation.instruments];
  const tests = equation.endogenous.map(({ name, values }) => {
    const residual = residualOf(values, equation.exogenous);
    for (const driver of drivers) {
      const centre = weighting.mean(driver.values);
      const product = weighting.undo(residual).map((value, i) => value * (driver.values[i] - centre));
      instruments.push({ name: `${driver.name} times the residual of ${name}`, values: transform(product) });
    }
    return breuschPagan(name, residual, drivers);
  });
  return { equation: { ...equation, instruments }, tests };
}
