import { countOf, InputError, quote } from "@shockwise/core";
import type { Equation } from "@shockwise/regression";
import { requireFewerInstruments } from "../common/k-class";
import { clusterColumns, covarianceOf, type IvSettings } from "./options";

/** The most columns that are factored together. OLIVE's instruments need not be. */
export const mostColumns = 1000;

function requireOwner(settings: IvSettings, option: keyof IvSettings, owner: keyof IvSettings, value: string): void {
  if (settings[option] === undefined || settings[owner] === value) return;
  const problem = `Option "${option}" applies only when "${owner}" is "${value}".`;
  throw new InputError(problem, `Set "${owner}" to "${value}", or leave out "${option}".`, { option });
}

function requireCoherentCovariance(settings: IvSettings): void {
  const [covariance, ways] = [covarianceOf(settings), clusterColumns(settings).length];
  const isClustered = covariance === "cluster" || covariance === "jackknife";
  if (isClustered && ways === 0) {
    const remedy = `Name their column in "cluster"${covariance === "jackknife" ? ', or use "hc3", the jackknife over rows' : ""}.`;
    throw new InputError("Clustered errors need clusters.", remedy, { option: "cluster" });
  }
  if (!isClustered && ways > 0) {
    const problem = 'Option "cluster" applies only when "covariance" is "cluster" or "jackknife".';
    throw new InputError(problem, 'Leave out "covariance" or "cluster".', { option: "cluster" });
  }
  if (covariance === "jackknife" && ways > 1) {
    throw new InputError(
      "The jackknife takes one way of clustering.",
      'Name one column, or use the covariance "cluster".',
      { option: "cluster" },
    );
  }
  if (settings.method === "gmm" && (covariance === "jackknife" || covariance === "hc3")) {
    const problem = `GMM cannot take its weights from the covariance "${covariance}".`;
    throw new InputError(problem, 'Use the method "2sls" or "liml", or another covariance.', { option: "covariance" });
  }
}

/** Refuses options that contradict each other, whatever the data. */
export function requireCoherentOptions(settings: IvSettings): void {
  const { method, endogenous, exogenous, absorb } = settings;
  const intercept = settings.intercept && absorb.length === 0;
  requireCoherentCovariance(settings);
  requireOwner(settings, "hacLags", "covariance", "hac");
  requireOwner(settings, "varianceRegressors", "method", "lewbel");
  if (settings.fuller !== 1) requireOwner(settings, "fuller", "method", "fuller");
  if (endogenous.length === 0 && (method !== "ols" || (exogenous.length === 0 && !intercept))) {
    const remedy = 'List one in "endogenous", or use the method "ols" with "exogenous".';
    throw new InputError("There is no endogenous regressor.", remedy, { option: "endogenous" });
  }
  if (intercept && [...endogenous, ...exogenous].includes("const")) {
    const remedy = 'Rename the column, or set "intercept" to false.';
    throw new InputError('The regressor "const" has the name of the intercept.', remedy, { column: "const" });
  }
  if (method === "lewbel" && (settings.varianceRegressors ?? exogenous).length === 0) {
    const problem = "Lewbel's method builds its instruments from exogenous columns, and there are none.";
    throw new InputError(problem, 'List some in "exogenous" or "varianceRegressors".', { option: "exogenous" });
  }
}

export function requireEnoughRows(rows: number, coefficients: number): void {
  if (rows > coefficients) return;
  throw new InputError(
    `The sample has ${countOf(rows, "row")}, and a model with ${countOf(coefficients, "coefficient")} needs at least ${coefficients + 1}.`,
    "Add rows, or leave out regressors.",
  );
}

/** Refuses a model that lacks instruments, or is too large for its rows or for the limit on columns. */
export function requireFittingSize(method: IvSettings["method"], equation: Equation, generated: number): void {
  const { exogenous, endogenous, outcome, absorbed } = equation;
  const instruments = equation.instruments.length + generated;
  if (method !== "ols" && instruments < endogenous.length) {
    throw new InputError(
      `The method ${quote(method)} needs at least ${countOf(endogenous.length, "instrument")}, one for each endogenous regressor, and has ${instruments}.`,
      `Add ${endogenous.length - instruments} to "instruments"${method === "lewbel" ? "" : ', or try the method "lewbel", which builds its own'}.`,
      { option: "instruments" },
    );
  }
  const [rows, effects] = [outcome.values.length, absorbed?.rank ?? 0];
  const regressors = exogenous.length + endogenous.length;
  requireEnoughRows(rows, regressors + effects);
  const factored = method === "ols" || method === "olive" ? 0 : instruments;
  requireFewerInstruments(factored, exogenous.length + effects, rows);
  if (regressors + factored > mostColumns) {
    throw new InputError(
      `The model has ${countOf(regressors + factored, "column")}, and the limit is ${countOf(mostColumns, "column")}.`,
      'Leave some out, or take out dummies with "absorb". The method "olive" takes any number of instruments.',
    );
  }
}
