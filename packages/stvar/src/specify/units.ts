import { countOf, InputError, quote } from "@shockwise/core";
import { mean } from "@shockwise/distributions";
import { column, dot } from "@shockwise/linalg";
import { autoregressionResiduals, fittedValues, includedRows } from "@shockwise/structural";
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
function residualSd(name: string, values: Float64Array, lags: number, start: number, excluded?: Int32Array): number {
  const skipped = excluded?.map((row) => row - start + lags);
  const residuals = autoregressionResiduals(values.subarray(start - lags), lags, 1, skipped);
  const rows = residuals?.length ?? 0;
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

export function unitsOf(sample: Sample, settings: Settings): Units {
  const { variables, series, start, exogenous, instruments, excluded } = sample;
  const usual = includedRows(sample);
  const { lags, trainingEnd, prior } = settings;
  const [means, sds] = [perVariable(settings, "means"), perVariable(settings, "residualSds")];
  return {
    variables: variables.map((name, i) => {
      const values = column(series, i);
      const [rows, first] = trainingEnd === undefined ? [values, start] : [values.subarray(0, start), lags];
      return {
        centre: means?.[i] ?? mean(column(usual, i)),
        scale: sds?.[i] ?? residualSd(name, rows, lags, first, excluded),
      };
    }),
    exogenous: exogenous.map((whole, j) => {
      const values = fittedValues(sample, whole);
      // An instrument's zero means that there was no shock.
      const centre = j < instruments.length || prior === "published" ? 0 : mean(values);
      return { centre, scale: Math.sqrt(mean(values.map((value) => (value - centre) ** 2))) };
    }),
  };
}
