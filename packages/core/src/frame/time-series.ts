import { InputError } from "../errors";
import type { Label, Warning } from "../result/schema";
import { countOf, quote, quoteList } from "../wording";
import type { Dates } from "./dates";
import { type Frame, numericColumn } from "./frame";
import { requireRegularDates } from "./regularity";
import { covered, rowLabel, rowPlace, rowsInSpan, type Span, valuesAt } from "./rows";

/** The time axis of a sample. */
export interface Timeline {
  /** Dates, or the frame's row numbers from 1. */
  readonly labels: readonly Label[];
  readonly dates?: Dates;
}

export interface TimeSeries extends Timeline {
  /** The rows of the frame that were kept. */
  rows: Int32Array;
  /** Copies of the columns asked for, in that order, with no missing value. */
  columns: Float64Array[];
  warnings: Warning[];
}

function gapError(frame: Frame, name: string, row: number): InputError {
  return new InputError(
    `Column ${quote(name)} has no value ${rowPlace(frame, row)}, inside the sample.`,
    `Fill it in, or keep to one side of the gap with "to" or "from". Closing the gap would put the wrong lags together.`,
    { column: name },
  );
}

function requireUnbrokenSelection(frame: Frame, rows: Int32Array): void {
  const { selection } = frame;
  const after = selection ? rows.findIndex((row, t) => t > 0 && selection.followsGap[row] === 1) : -1;
  if (!selection || after < 0) return;
  const [before, next] = [rows[after - 1], rows[after]].map((row) => rowLabel(frame, row));
  throw new InputError(
    `The condition ${quote(selection.condition)} leaves a gap between ${frame.dates ? "" : "rows "}${before} and ${next}. Closing it would put the wrong lags together.`,
    `Select one unbroken stretch. To leave dates out of a fit and keep its lags right, list them in "exclude" instead.`,
    { option: "where" },
  );
}

/** An unbroken stretch of `names`. Missing values are trimmed at the ends, and refused inside. */
export function selectTimeSeries(frame: Frame, names: readonly string[], span: Span = {}): TimeSeries {
  const whole = names.map((name) => numericColumn(frame, name));
  const lacks = (row: number) => (column: Float64Array) => Number.isNaN(column[row]);
  const isComplete = (row: number): boolean => !whole.some(lacks(row));

  const inSpan = rowsInSpan(frame, span);
  const first = inSpan.findIndex(isComplete);
  if (first < 0) {
    const empty = names.filter((_, j) => inSpan.every((row) => Number.isNaN(whole[j][row])));
    throw new InputError(
      `No row of the sample has a value of ${empty.length > 0 ? quoteList(empty, "or") : `all of ${quoteList(names)}`}.`,
      `Choose series that overlap, or widen "from" and "to".`,
      { column: empty[0] },
    );
  }
  const trimmed = inSpan.subarray(first, inSpan.findLastIndex(isComplete) + 1);
  requireUnbrokenSelection(frame, trimmed);
  // In daily data a row with no value at all is a holiday.
  const rows = frame.dates?.frequency === "daily" ? trimmed.filter((row) => !whole.every(lacks(row))) : trimmed;

  const wholeDates = frame.dates;
  const dates = wholeDates && { ...wholeDates, periods: rows.map((row) => wholeDates.periods[row]) };
  if (dates) requireRegularDates(dates);
  const gap = rows.find((row) => !isComplete(row));
  if (gap !== undefined) throw gapError(frame, names[whole.findIndex(lacks(gap))], gap);

  const labels = Array.from(rows, (row) => rowLabel(frame, row));
  const dropped = inSpan.length - rows.length;
  const where = rows.length < trimmed.length ? "on holidays or at the ends" : "at the ends";
  const warning = {
    code: "rows-dropped",
    message: `Left out ${countOf(dropped, "row")} with missing values ${where}; the data used run from ${labels[0]} to ${labels.at(-1)}.`,
    value: dropped,
  };
  const columns = whole.map((column, j) => valuesAt(frame, names[j], column, rows));
  return { rows, columns, labels, dates, warnings: dropped > 0 ? [warning] : [] };
}

/** A column that may have missing values, such as an instrument, on the rows of a sample. */
export function alignColumn(frame: Frame, name: string, rows: Int32Array): Float64Array {
  return valuesAt(frame, name, numericColumn(frame, name), rows);
}

/** A timeline without its first `count` rows, which are the presample. */
export function dropPresample({ labels, dates }: Timeline, count: number): Timeline {
  return { labels: labels.slice(count), dates: dates && { ...dates, periods: dates.periods.slice(count) } };
}

/** The index of the first or last row of a user's date, which must lie in the sample. */
export function locateDate(
  { labels, dates }: Timeline,
  date: Label,
  option: string,
  end: "first" | "last" = "first",
): number {
  const [first, last] = covered(dates, date, option);
  const positions = dates?.periods ?? Int32Array.from(labels, Number);
  if (last >= positions[0] && first <= positions[positions.length - 1]) {
    return end === "first"
      ? positions.findIndex((position) => position >= first)
      : positions.findLastIndex((position) => position <= last);
  }
  throw new InputError(
    `Option "${option}" holds ${date}, which is outside the sample.`,
    `Choose a date from ${labels[0]} to ${labels.at(-1)}.`,
    { option },
  );
}
