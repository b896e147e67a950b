import {
  alignColumn,
  countOf,
  type Frame,
  InputError,
  type Label,
  numericColumn,
  quote,
  type Span,
  selectTimeSeries,
  type TimeSeries,
  type Warning,
} from "@shockwise/core";
import type { Variable } from "@shockwise/regression";

const isKnown = (value: number): boolean => !Number.isNaN(value);

/** The unbroken stretch of dates on which any of the columns has a value, since each horizon uses all that it can. */
export function selectDates(frame: Frame, names: readonly string[], span: Span): TimeSeries {
  const columns = names.map((name) => numericColumn(frame, name));
  const anyValue = columns[0].map((_, row) => (columns.some((values) => isKnown(values[row])) ? 0 : Number.NaN));
  return selectTimeSeries({ ...frame, columns: new Map([[names[0], anyValue]]) }, [names[0]], span);
}

/** The first and last place that has a value. */
export const extentOf = (values: Float64Array): [first: number, last: number] => [
  values.findIndex(isKnown),
  values.findLastIndex(isKnown),
];

/** The places without a value that lie between two with one. */
export function holesIn(values: Float64Array): number[] {
  const [first, last] = extentOf(values);
  return [...values.keys()].filter((t) => t > first && t < last && !isKnown(values[t]));
}

const placeOf = (label: Label): string => `${typeof label === "string" ? "at" : "in row"} ${label}`;

/** A column on some rows of the frame. It may start late and end early. */
export function readColumn(frame: Frame, name: string, rows: Int32Array): Variable {
  const values = alignColumn(frame, name, rows);
  if (values.some(isKnown)) return { name, values };
  const remedy = `Choose series that overlap, or widen "from" and "to".`;
  throw new InputError(`No row of the sample has a value of ${quote(name)}.`, remedy, { column: name });
}

export function requireNoHoles({ name, values }: Variable, labels: readonly Label[]): void {
  const [hole] = holesIn(values);
  if (hole === undefined) return;
  throw new InputError(
    `Column ${quote(name)} has no value ${placeOf(labels[hole])}, inside the sample.`,
    `Fill it in, or keep to one side of the gap with "to" or "from". Closing the gap would put the wrong dates together.`,
    { column: name },
  );
}

/** A shock or an instrument may have holes, but a blank that was meant as a zero should not pass unseen. */
export function holeWarnings({ name, values }: Variable, labels: readonly Label[]): Warning[] {
  const holes = holesIn(values);
  if (holes.length === 0) return [];
  return [
    {
      code: "rows-dropped",
      message: `Column ${quote(name)} lacks ${countOf(holes.length, "value")} inside its sample, the first ${placeOf(labels[holes[0]])}. Rows that need one are left out, and all others keep their dates.`,
      remedy: "If a blank means that there was no shock, fill it with zero.",
      value: holes.length,
    },
  ];
}

export function lagged(values: Float64Array, lag: number): Float64Array {
  const shifted = new Float64Array(values.length).fill(Number.NaN);
  if (lag < values.length) shifted.set(values.subarray(0, values.length - lag), lag);
  return shifted;
}

export function differenced(values: Float64Array, periods = 1): Float64Array {
  return lagged(values, periods).map((earlier, t) => values[t] - earlier);
}

/** `gap.l1`, `infl.l1`, `gap.l2`, ... */
export function lagsOf(variables: readonly Variable[], lags: number): Variable[] {
  return Array.from({ length: lags }, (_, l) =>
    variables.map(({ name, values }) => ({ name: `${name}.l${l + 1}`, values: lagged(values, l + 1) })),
  ).flat();
}
