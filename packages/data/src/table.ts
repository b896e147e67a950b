import { type Dates, type InputError, resolveColumn } from "@shockwise/core";
import { expandPatterns } from "@shockwise/core/internal";

export interface Column {
  name: string;
  /** A missing number is NaN, and missing text is empty. */
  values: Float64Array | string[];
  /** A numeric column as it was written, since as a date 1957.10 is not 1957.1. */
  written?: () => string[];
  /** The header gave it no name. */
  unnamed?: boolean;
  /** The format itself marks it as dates. */
  holdsDates?: boolean;
  /** The format marks it as labels, even if they are all digits. */
  isCategory?: boolean;
  /** The format marks it as a count of periods that no calendar here can date. */
  countsTime?: boolean;
  /** Why it cannot be used as numbers. */
  fault?: Pick<InputError, "problem" | "remedy">;
  /** Its transformation code in FRED-MD or FRED-QD. */
  transformCode?: number;
}

/** What every format is read into, and what each later step takes and returns. */
export interface Table {
  columns: Column[];
  rows: number;
  dates?: Dates;
  /** Its rows are events, which fall on no regular calendar. */
  holdsEvents?: boolean;
  /** The name of the column that held the dates. */
  dateName?: string;
  /** Where a row stands in the file, such as `line 12`. */
  place(row: number): string;
  /** The text above the header. */
  preamble?: string;
}

export type NumericColumn = Column & { values: Float64Array };

export const isNumeric = (column: Column): column is NumericColumn => column.values instanceof Float64Array;

export function textsOf({ values, written }: Column): string[] {
  if (Array.isArray(values)) return values;
  return written?.() ?? Array.from(values, (value) => (Number.isNaN(value) ? "" : String(value)));
}

/** The column that a user names, matched as an estimator would match it. */
export function findColumn({ columns }: Pick<Table, "columns">, name: string): Column {
  const text = new Map(columns.map((column) => [column.name, []]));
  const resolved = resolveColumn({ rows: 0, columns: new Map(), text }, name);
  return columns.find((column) => column.name === resolved) as Column;
}

/** The columns that names and patterns stand for. */
export function findColumns(table: Pick<Table, "columns">, given: string | string[], option: string): Column[] {
  const names = table.columns.map(({ name }) => name);
  return expandPatterns([given].flat(), names, option).map((name) => findColumn(table, name));
}

/** A column at some rows. Row -1 is missing. */
export function takeValues({ written, ...column }: Column, rows: Int32Array): Column {
  const { values } = column;
  if (Array.isArray(values)) return { ...column, values: Array.from(rows, (row) => values[row] ?? "") };
  const taken = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) taken[i] = rows[i] < 0 ? Number.NaN : values[rows[i]];
  return { ...column, values: taken };
}

export function takeRows(table: Table, rows: Int32Array): Table {
  const { dates, place } = table;
  return {
    ...table,
    rows: rows.length,
    columns: table.columns.map((column) => takeValues(column, rows)),
    dates: dates && { ...dates, periods: rows.map((row) => dates.periods[row]) },
    place: (row) => place(rows[row]),
  };
}

export const countTo = (length: number): Int32Array => new Int32Array(length).map((_, i) => i);

export function sortedDistinct(values: Int32Array): Int32Array {
  const sorted = values.toSorted();
  let count = 0;
  for (const value of sorted) if (count === 0 || value !== sorted[count - 1]) sorted[count++] = value;
  return sorted.slice(0, count);
}

/** The rows below `length` that pass a test. A typed array's own filter takes several times the memory. */
export function rowsWhere(length: number, test: (row: number) => boolean): Int32Array {
  const rows = new Int32Array(length);
  let count = 0;
  for (let row = 0; row < length; row++) if (test(row)) rows[count++] = row;
  return rows.subarray(0, count);
}

/** At most about `most` positions below `length`: the first ones, and others spread over the rest. */
export function samplePositions(length: number, most = 600): number[] {
  const positions: number[] = [];
  const step = Math.max(1, Math.ceil((2 * length) / most) | 1);
  for (let i = 0; i < length; i += length <= most || i < most / 2 ? 1 : step) positions.push(i);
  return positions;
}

/** Whether most of a sample of a column's filled cells pass a test. */
export function mostly({ values }: Column, fits: (text: string) => unknown): boolean {
  const sample = samplePositions(values.length, 100).map((row) => String(values[row]));
  const filled = sample.filter((text) => text !== "" && text !== "NaN");
  return filled.filter(fits).length > filled.length / 2;
}
