import {
  alignColumn,
  type Frame,
  InputError,
  periodsPerYear,
  quote,
  resolveColumn,
  selectTimeSeries,
  suggest,
} from "@shockwise/core";
import { mean } from "@shockwise/distributions";
import type { FactorModelSettings } from "./options";

export interface Factors {
  names: string[];
  columns: Float64Array[];
}

/** The frame with the conditioning variable replaced by its lag. */
export function lagConditioning(frame: Frame, settings: FactorModelSettings): Frame {
  const { conditioning, conditioningLag: lag } = settings;
  if (conditioning === undefined || lag === 0) return frame;
  const { rows, columns } = selectTimeSeries(frame, [conditioning], settings);
  const lagged = new Float64Array(frame.rows).fill(Number.NaN);
  const periods = frame.dates && periodsPerYear(frame.dates.frequency) ? frame.dates.periods : undefined;
  // Its last values serve the rows after them, where it may itself be missing.
  rows.forEach((row, i) => {
    const follows = row + lag < frame.rows && (!periods || periods[row + lag] === periods[row] + lag);
    if (follows) lagged[row + lag] = columns[0][i];
  });
  return { ...frame, columns: new Map(frame.columns).set(resolveColumn(frame, conditioning), lagged) };
}

function positionsAmong(names: readonly string[], chosen: readonly string[], option: string): number[] {
  return chosen.map((name) => {
    const position = names.includes(name)
      ? names.indexOf(name)
      : names.findIndex((known) => known.toLowerCase() === name.toLowerCase());
    if (position >= 0) return position;
    throw new InputError(`Option "${option}" lists ${quote(name)}, which is not a factor.`, suggest(name, names), {
      option,
    });
  });
}

/** The factors on some rows: in excess of the risk-free rate where asked, and with the scaled factors of section 5. */
export function buildFactors(
  frame: Frame,
  settings: FactorModelSettings,
  rows: Int32Array,
  riskFree: Float64Array,
): Factors {
  const names = settings.factors.map((name) => resolveColumn(frame, name));
  const excess = positionsAmong(names, settings.excessFactors, "excessFactors");
  const columns = names.map((name, j) =>
    alignColumn(frame, name, rows).map((value, t) => (excess.includes(j) ? value - riskFree[t] : value)),
  );
  if (settings.conditioning === undefined) return { names, columns };

  const conditioning = resolveColumn(frame, settings.conditioning);
  const raw = alignColumn(frame, conditioning, rows);
  const centre = mean(raw);
  const state = raw.map((value) => value - centre);
  const scaled = positionsAmong(names, settings.scaled ?? names, "scaled");
  return {
    names: [conditioning, ...names, ...scaled.map((j) => `${conditioning}*${names[j]}`)],
    columns: [state, ...columns, ...scaled.map((j) => columns[j].map((value, t) => value * state[t]))],
  };
}

/** The indices of the factors that enter the second pass. */
export function pricedFactors(names: readonly string[], unpriced: readonly string[]): number[] {
  const left = positionsAmong(names, unpriced, "unpriced");
  const priced = [...names.keys()].filter((j) => !left.includes(j));
  if (priced.length > 0) return priced;
  throw new InputError("Every factor is unpriced.", "Keep at least one in the second pass.", { option: "unpriced" });
}
