import { type Frame, InputError, numericColumn, quote, requireDistinctColumns, resolveColumn } from "@shockwise/core";
import { resolveName } from "@shockwise/regression";
import type { Options } from "./options";

/** The data's columns in each role. */
export interface Roles {
  outcome: string;
  endogenous: string;
  exogenous: string[];
  instruments: string[];
  varianceRegressors: string[];
  special: string[];
}

/** The same with each category as its dummies. */
export interface Names {
  outcome: string;
  endogenous: string;
  /** Both lists begin with `const`, and the regressors end with the endogenous one. */
  regressors: string[];
  varianceRegressors: string[];
  /** The column of the data that each regressor comes from. */
  sources: string[];
  instruments: string[];
  special?: string;
}

function requireSource({ instruments = [], heteroskedastic, endogenous }: Options, drivers: readonly string[]): void {
  if (drivers.length > 0 || (instruments.length > 0 && heteroskedastic !== "both")) return;
  const [consequence, more] =
    instruments.length > 0
      ? ['"heteroskedastic" cannot be "both"', ""]
      : ["nothing identifies the effect", ', or give "instruments"'];
  throw new InputError(
    `No column drives the variance, so ${consequence}.`,
    `List in "varianceRegressors" the columns on which the spread of ${quote(endogenous)} depends${more}.`,
    { option: "varianceRegressors" },
  );
}

export function resolveRoles(frame: Frame, options: Options): Roles {
  const { exogenous, instruments = [], specialRegressor } = options;
  const { varianceRegressors = instruments.length > 0 ? [] : exogenous } = options;
  const special = specialRegressor ? [specialRegressor] : [];
  const shared = { y: [options.y], endogenous: [options.endogenous], specialRegressor: special };
  const columns = (names: readonly string[]): string[] => names.filter((name) => name !== "date" || !frame.dates);
  requireDistinctColumns(frame, { ...shared, exogenous: columns(exogenous), instruments: columns(instruments) });
  requireDistinctColumns(frame, { ...shared, varianceRegressors: columns(varianceRegressors) });
  requireSource(options, varianceRegressors);
  for (const name of [options.endogenous, ...special]) numericColumn(frame, name);
  const resolve = (name: string): string => {
    const column = resolveName(frame, name);
    if (column !== "const" && column !== "rho") return column;
    throw new InputError(`Column ${quote(column)} has the name of one of the model's parameters.`, "Rename it.", {
      column,
    });
  };
  return {
    outcome: resolveColumn(frame, options.y),
    endogenous: resolve(options.endogenous),
    exogenous: exogenous.map(resolve),
    instruments: instruments.map(resolve),
    varianceRegressors: varianceRegressors.map(resolve),
    special: special.map(resolve),
  };
}
