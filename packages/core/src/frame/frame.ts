import { InputError } from "../errors";
import type { Warning } from "../result/schema";
import { quote, suggest } from "../wording";
import { type Dates, datesOfDays, parsePeriod } from "./dates";

/** A table of equally long columns. A missing number is NaN. */
export interface Frame {
  readonly rows: number;
  readonly columns: ReadonlyMap<string, Float64Array>;
  /** Columns that are not numeric, such as the names of clusters. A missing cell is empty. */
  readonly text: ReadonlyMap<string, readonly string[]>;
  readonly dates?: Dates;
  /** The file's name, or the credit for the data. */
  readonly source?: string;
  /** Why a column that was meant to be numeric is not, to be said if it is used as one. */
  readonly faults?: ReadonlyMap<string, Pick<InputError, "problem" | "remedy">>;
  /** The options by which the frame was read and prepared, and the doubts that arose. A fit's result takes on both. */
  readonly reading?: { readonly options: Record<string, unknown>; readonly warnings: readonly Warning[] };
  /** Set where a condition chose these rows among more. */
  readonly selection?: Selection;
}

/** What remains to be known of the rows that `where` left out. */
export interface Selection {
  readonly condition: string;
  /** Each row's number, from 1, before any was left out. */
  readonly rowNumbers: Int32Array;
  /** 1 where the observation just before a row was left out. */
  readonly followsGap: Uint8Array;
}

type Cell = number | string | null | undefined;

/** Columns by name. One called `date` gives the dates, as `1979`, `1979Q3`, `1979-07` or `1979-07-06`. */
export type Columns = Readonly<Record<string, ArrayLike<Cell>>>;

/** What every estimator takes as its data. */
export type Data = Frame | Columns;

function parseDates(cells: ArrayLike<Cell>): Dates {
  const first = parsePeriod(String(cells[0]));
  const periods = Int32Array.from(cells, (cell, row) => {
    const parsed = parsePeriod(String(cell));
    if (parsed && parsed.frequency === first?.frequency) return parsed.period;
    throw new InputError(
      `The date ${quote(String(cell))} in row ${row + 1} ${parsed ? "has another form than the first" : "cannot be read"}.`,
      "Write every date in one of the forms 1979, 1979Q3, 1979-07 or 1979-07-06.",
      { column: "date" },
    );
  });
  return first && first.frequency !== "daily" ? { frequency: first.frequency, periods } : datesOfDays(periods);
}

/** Undefined if any cell is text. */
function numbersIn(cells: ArrayLike<Cell>): Float64Array | undefined {
  if (cells instanceof Float64Array) return cells;
  const numbers = new Float64Array(cells.length);
  for (let row = 0; row < numbers.length; row++) {
    const cell = cells[row];
    if (typeof cell === "string") return undefined;
    numbers[row] = Number(cell ?? Number.NaN);
  }
  return numbers;
}

const isFrame = (data: Data): data is Frame => data.columns instanceof Map;

/** Makes a frame from columns, and returns a frame as it is. */
export function toFrame(data: Data): Frame {
  if (isFrame(data)) return data;
  const entries = Object.entries(data);
  const rows = entries[0]?.[1]?.length;
  if (Array.isArray(data) || !rows) {
    throw new InputError("The data have no columns of values.", "Give an object with one array for each column.");
  }
  const columns = new Map<string, Float64Array>();
  const text = new Map<string, string[]>();
  let dates: Dates | undefined;
  for (const [name, cells] of entries) {
    if (cells?.length !== rows) {
      throw new InputError(
        `Column ${quote(name)} has ${cells?.length ?? "no"} values, but ${quote(entries[0][0])} has ${rows}.`,
        "Make the columns equally long, with null for a missing value.",
        { column: name },
      );
    }
    if (name === "date") dates = parseDates(cells);
    else {
      const numbers = numbersIn(cells);
      if (numbers) columns.set(name, numbers);
      else
        text.set(
          name,
          Array.from(cells, (cell) => String(cell ?? "")),
        );
    }
  }
  return { rows, columns, text, dates };
}

/** The frame's own spelling of a column's name. Case and surrounding spaces may differ where only one column fits. */
export function resolveColumn(frame: Frame, name: string): string {
  if (frame.columns.has(name) || frame.text.has(name)) return name;
  const names = [...frame.columns.keys(), ...frame.text.keys()];
  const fold = (text: string): string => text.trim().toLowerCase();
  const fitting = names.filter((candidate) => fold(candidate) === fold(name));
  if (fitting.length === 1) return fitting[0];
  const remedy = suggest(name, fitting.length > 0 ? [] : names);
  throw new InputError(
    `There is no column ${quote(name)} in the data.`,
    fitting.length > 0 ? `Spell it exactly: ${fitting.map(quote).join(" or ")}.` : remedy,
    { column: name },
  );
}

/** A whole numeric column. The array is the frame's own: do not change it. */
export function numericColumn(frame: Frame, name: string): Float64Array {
  const resolved = resolveColumn(frame, name);
  const values = frame.columns.get(resolved);
  if (values) return values;
  const fault = frame.faults?.get(resolved);
  if (fault) throw new InputError(fault.problem, fault.remedy, { column: resolved });
  const cells = frame.text.get(resolved) ?? [];
  const firstWord = cells.findIndex((cell) => cell.trim() !== "" && Number.isNaN(Number(cell)));
  const row = Math.max(firstWord, 0);
  throw new InputError(
    `Column ${quote(resolved)} is not numeric: row ${frame.selection?.rowNumbers[row] ?? row + 1} holds the text ${quote(cells[row])}.`,
    "Put numbers in it, leaving a missing value blank, or use another column.",
    { column: resolved },
  );
}
