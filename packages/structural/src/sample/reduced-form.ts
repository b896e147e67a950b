import { InputError, quote, quoteList, type ReducedForm } from "@shockwise/core";
import {
  findCollinearity,
  gram,
  leastSquares,
  logAbsDeterminant,
  type Matrix,
  outerProduct,
  scale,
  subtract,
  transpose,
} from "@shockwise/linalg";
import { fittedPart, fittedValues } from "./exclusion";
import type { VarSample } from "./sample";

/** A residual that others explain to five digits is an identity blurred by the rounding in a file. */
const roundingTolerance = 1e-5;

function requireOwnInnovations(residuals: Matrix, variables: readonly string[]): void {
  const found = findCollinearity(residuals, roundingTolerance);
  if (!found) return;
  const column = variables[found.column];
  throw new InputError(
    `Apart from rounding, column ${quote(column)} is a combination of ${quoteList(found.dependsOn.map((j) => variables[j]))} and the regressors.`,
    "Leave one of them out: it has no shock of its own.",
    { column },
  );
}

/** Fits a VAR by least squares on the dates that are not excluded. Each extra column has a value for every date. */
export function fitReducedForm(sample: VarSample, extraColumns: readonly Float64Array[] = []): ReducedForm {
  const { variables, lags, fitted } = sample;
  const { timeline, outcomes, regressors } = fittedPart(sample);
  const solution = leastSquares(regressors, outcomes);
  if (!solution) throw new InputError("The regressors are collinear.", "Use fewer lags or variables.");
  const { residuals } = solution;
  requireOwnInnovations(residuals, variables);
  const covariance = scale(gram(residuals), 1 / (outcomes.rows - regressors.cols));
  const coefficients = transpose(solution.coefficients);
  const model = { variables, lags, timeline, outcomes, regressors, coefficients, residuals, covariance, extraColumns };
  if (!fitted) return model;
  return {
    ...model,
    extraColumns: extraColumns.map((values) => fittedValues(sample, values)),
    whole: { outcomes: sample.outcomes, regressors: sample.regressors, fitted },
  };
}

/** The same model at other coefficients, such as those that a scheme estimates again. */
export function withCoefficients(model: ReducedForm, coefficients: Matrix | undefined): ReducedForm {
  if (!coefficients) return model;
  const residuals = subtract(model.outcomes, outerProduct(model.regressors, coefficients));
  const covariance = scale(gram(residuals), 1 / (residuals.rows - coefficients.cols));
  return { ...model, coefficients, residuals, covariance };
}

/** The Gaussian log likelihood at its maximum, where the covariance has the divisor T. */
export function gaussianLogLikelihood(residuals: Matrix): number {
  const { rows, cols } = residuals;
  const logDeterminant = logAbsDeterminant(scale(gram(residuals), 1 / rows));
  return (-rows / 2) * (cols * (1 + Math.log(2 * Math.PI)) + logDeterminant);
}
