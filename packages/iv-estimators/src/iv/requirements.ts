import { countOf, InputError, quote } from "@shockwise/core";
import { requireFewerInstruments } from "../common/k-class";
import type { IvSettings } from "./options";

/** The most columns that are factored together. OLIVE's instruments need not be. */
export const mostColumns = 1000;

function requireOwner(settings: IvSettings, option: keyof IvSettings, owner: keyof IvSettings, value: string): void {
  if (settings[option] === undefined || settings[owner] === value) return;
  const problem = `Option "${option}" applies only when "${owner}" is "${value}".`;
  throw new InputError(problem, `Set "${owner}" to "${value}", or leave out "${option}".`, { option });
}

/** Refuses options that contradict each other, whatever the data. */
export function requireCoherentOptions(settings: IvSettings): void {
  const { method, endogenous, exogenous, instruments, intercept } = settings;
  requireOwner(settings, "cluster", "covariance", "cluster");
  requireOwner(settings, "hacLags", "covariance", "hac");
  requireOwner(settings, "varianceRegressors", "method", "lewbel");
  if (settings.fuller !== 1) requireOwner(settings, "fuller", "method", "fuller");
  if (settings.covariance === "cluster" && settings.cluster === undefined) {
    throw new InputError("Clustered errors need clusters.", 'Name their column in "cluster".', { option: "cluster" });
  }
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
  if (method !== "ols" && method !== "lewbel" && instruments.length < endogenous.length) {
    throw new InputError(
      `The method ${quote(method)} needs at least ${countOf(endogenous.length, "instrument")}, one for each endogenous regressor, and has ${instruments.length}.`,
      `Add ${endogenous.length - instruments.length} to "instruments", or try the method "lewbel", which builds its own.`,
      { option: "instruments" },
    );
  }
}

/** Refuses a model that is too large for its rows, or for the limit on columns. */
export function requireFittingSize(settings: IvSettings, instruments: number, rows: number): void {
  const exogenous = settings.exogenous.length + Number(settings.intercept);
  const regressors = exogenous + settings.endogenous.length;
  if (rows <= regressors) {
    throw new InputError(
      `The sample has ${countOf(rows, "row")}, and a model with ${countOf(regressors, "coefficient")} needs at least ${regressors + 1}.`,
      "Add rows, or leave out regressors.",
    );
  }
  const factored = settings.method === "ols" || settings.method === "olive" ? 0 : instruments;
  requireFewerInstruments(factored, exogenous, rows);
  if (regressors + factored > mostColumns) {
    throw new InputError(
      `The model has ${countOf(regressors + factored, "column")}, and the limit is ${countOf(mostColumns, "column")}.`,
      'Leave some out. The method "olive" takes any number of instruments.',
    );
  }
}
