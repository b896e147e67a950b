import { InputError, quoteList } from "@shockwise/core";
import { covarianceOf, type Method, type Options } from "./options";

const likelihood: Method[] = ["probit", "logit"];
const scores: Method[] = ["max-score", "smoothed-max-score"];
const twoStep: Method[] = [...scores, "special-regressor"];

const methodsTaking: [keyof Options, Method[]][] = [
  ["heteroskedastic", likelihood],
  ["covariance", likelihood],
  ["instruments", likelihood],
  ["weights", likelihood],
  ["cluster", likelihood],
  ["profile", likelihood],
  ["firstStep", twoStep],
  ["bootstrap", twoStep],
  ["normalize", scores],
  ["bandwidth", ["smoothed-max-score"]],
  ["specialRegressor", ["special-regressor"]],
];

/** Refuses an option that the method would ignore, or lacks. */
export function requireApplicableOptions(options: Options): void {
  for (const [option, methods] of methodsTaking) {
    if (options[option] === undefined || methods.includes(options.method)) continue;
    const remedy = `Leave it out, or set "method" to ${quoteList(methods, "or")}.`;
    throw new InputError(`Option "${option}" does not apply to the method "${options.method}".`, remedy, { option });
  }
  if ((covarianceOf(options) === "cluster") !== (options.cluster !== undefined)) {
    const problem = 'Option "cluster" and the covariance "cluster" need each other.';
    throw new InputError(problem, 'Name a column in "cluster", and leave out "covariance".', { option: "cluster" });
  }
  if (options.method === "special-regressor" && options.specialRegressor === undefined) {
    const remedy = "Name a continuous exogenous column that moves the choice but not the endogenous regressor.";
    throw new InputError('Option "specialRegressor" is missing.', remedy, { option: "specialRegressor" });
  }
}
