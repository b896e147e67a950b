import { InputError } from "../errors";
import type { Label } from "../result/schema";
import { quote } from "../wording";
import { type Dates, daysOfPeriod, formatPeriod, parsePeriod, periodOfDay } from "./dates";
import type { Frame } from "./frame";

export interface Span {
  from?: Label;
  to?: Label;
}

const rowNumber = ({ selection }: Pick<Frame, "selection">, row: number): number =>
  selection?.rowNumbers[row] ?? row + 1;

/** A row's date, or where there are no dates its number from 1, which `where` does not change. */
export function rowLabel(frame: Pick<Frame, "dates" | "selection">, row: number): Label {
  const { dates } = frame;
  return dates ? formatPeriod(dates.frequency, dates.periods[row]) : rowNumber(frame, row);
}

/** `at 1980Q1`, or `in row 61`. */
export function rowPlace(frame: Pick<Frame, "dates" | "selection">, row: number): string {
  return `${frame.dates ? "at" : "in row"} ${rowLabel(frame, row)}`;
}

/** The first and last period, or row number, that a user's date covers: 1980 covers four quarters. */
export function covered(dates: Dates | undefined, label: Label, option: string): [first: number, last: number] {
  const text = String(label);
  if (!dates) {
    if (/^\d+$/.test(text)) return [Number(text), Number(text)];
    throw new InputError(
      `Option "${option}" is ${quote(text)}, but the data have no dates.`,
      "Give a row number, counted from 1, or add a date column.",
      { option },
    );
  }
  const parsed = parsePeriod(text);
  if (!parsed) {
    throw new InputError(
      `Option "${option}" is ${quote(text)}, which is not a date.`,
      "Write it as 1979, 1979Q3, 1979-07 or 1979-07-06.",
      { option },
    );
  }
  const [firstDay, lastDay] = daysOfPeriod(parsed);
  return [periodOfDay(dates.frequency, firstDay), periodOfDay(dates.frequency, lastDay)];
}

/** The rows between `from` and `to`, both included. */
export function rowsInSpan(frame: Frame, { from, to }: Span): Int32Array {
  const { dates } = frame;
  const first = from === undefined ? -Infinity : covered(dates, from, "from")[0];
  const last = to === undefined ? Infinity : covered(dates, to, "to")[1];
  const rows = new Int32Array(frame.rows);
  let count = 0;
  for (let row = 0; row < frame.rows; row++) {
    const position = dates ? dates.periods[row] : rowNumber(frame, row);
    if (position >= first && position <= last) rows[count++] = row;
  }
  if (count > 0) return rows.subarray(0, count);
  if (frame.rows === 0) throw new InputError("The data have no rows.", "Give data with at least one row.");
  throw new InputError(
    `No row lies between ${from ?? "the start"} and ${to ?? "the end"}.`,
    `Choose "from" and "to" within the data, which run from ${rowLabel(frame, 0)} to ${rowLabel(frame, frame.rows - 1)}.`,
    { option: from === undefined ? "to" : "from" },
  );
}

/** A copy of a column at some rows. An infinite value is refused here, since no estimator can use it. */
export function valuesAt(frame: Frame, name: string, column: Float64Array, rows: Int32Array): Float64Array {
  const values = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) {
    values[i] = column[rows[i]];
    if (Math.abs(values[i]) === Infinity) {
      throw new InputError(
        `Column ${quote(name)} is infinite ${rowPlace(frame, rows[i])}.`,
        "Correct the value, or leave it blank.",
        { column: name },
      );
    }
  }
  return values;
}
