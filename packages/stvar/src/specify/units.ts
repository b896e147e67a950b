import { countOf, InputError, quote } from "@shockwise/core";
import { mean } from "@shockwise/distributions";
import { column, dot } from "@shockwise/linalg";
import { autoregressionResiduals } from "@shockwise/var/internal";
import type { Settings } from "../options";
import type { Sample } from "./sample";

/** The model sees (value - centre) / scale. */
export interface Unit {
  centre: number;
  scale: number;
}

export interface Units {
  variables: Unit[];
  /** Instruments, then controls. */
  exogenous: Unit[];
}

export function inUnit(values: Float64Array, { centre, scale }: Unit): Float64Array {
  return values.map((value) => (value - centre) / scale);
}

/** The residual SD of an autoregression with a constant, on the rows from `start`. */
function residualSd(name: string, values: Float64Array, lags: number, start: number): number {
  const rows = values.length - start;
  const residuals = autoregressionResiduals(values.subarray(start - lags), lags);
  const squares = residuals ? dot(residuals, residuals) : 0;
  if (squares > 1e-24 * dot(values, values)) return Math.sqrt(squares / (rows - lags - 1));
  throw new InputError(
    `Column ${quote(name)} is constant, or an exact function of its own lags, in the rows that set the prior's scale.`,
    `Choose a later "trainingEnd", or give "hyperparameters.residualSds".`,
    { column: name },
  );
}

function perVariable(settings: Settings, key: "means" | "residualSds"): number[] | undefined {
  const given = settings.hyperparameters[key];
  if (!given || given.length === settings.variables.length) return given;
  const option = `hyperparameters.${key}`;
  throw new InputError(
    `Option "${option}" has ${countOf(given.length, "number")}, for ${countOf(settings.variables.length, "variable")}.`,
    "Give one for each variable, in the same order.",
    { option },
  );
}

export function unitsOf({ variables, series, start, exogenous, instruments }: Sample, settings: Settings): Units {
  const { lags, trainingEnd, prior } = settings;
  const [means, sds] = [perVariable(settings, "means"), perVariable(settings, "residualSds")];
  return {
    variables: variables.map((name, i) => {
      const values = column(series, i);
      const [rows, first] = trainingEnd === undefined ? [values, start] : [values.subarray(0, start), lags];
      return { centre: means?.[i] ?? mean(values), scale: sds?.[i] ?? residualSd(name, rows, lags, first) };
    }),
    exogenous: exogenous.map((values, j) => {
      // An instrument's zero means that there was no shock.
      const centre = j < instruments.length || prior === "published" ? 0 : mean(values);
      return { centre, scale: Math.sqrt(mean(values.map((value) => (value - centre) ** 2))) };
    }),
  };
}
