import { InputError } from "../errors";
import type { Warning } from "../result/schema";
import { countOf, quoteList } from "../wording";
import { type Frame, numericColumn } from "./frame";
import { rowsInSpan, type Span, valuesAt } from "./rows";

export interface CrossSection {
  /** The rows of the frame that were kept. */
  rows: Int32Array;
  /** The columns asked for, in that order. They may be the frame's own arrays: do not change them. */
  columns: Float64Array[];
  warnings: Warning[];
}

function isAllFinite(values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++) if (values[i] - values[i] !== 0) return false;
  return true;
}

/** The rows that have every one of `names`. The rest are dropped and counted. */
export function selectCrossSection(frame: Frame, names: readonly string[], span: Span = {}): CrossSection {
  const whole = names.map((name) => numericColumn(frame, name));
  const inSpan = rowsInSpan(frame, span);
  if (inSpan.length === frame.rows && whole.every(isAllFinite)) return { rows: inSpan, columns: whole, warnings: [] };
  const incomplete = new Uint8Array(frame.rows);
  const withGaps = names.filter((_, j) => {
    const column = whole[j];
    let found = false;
    for (let i = 0; i < inSpan.length; i++) {
      if (!Number.isNaN(column[inSpan[i]])) continue;
      incomplete[inSpan[i]] = 1;
      found = true;
    }
    return found;
  });
  const rows = withGaps.length > 0 ? inSpan.filter((row) => incomplete[row] === 0) : inSpan;
  if (rows.length === 0) {
    throw new InputError(
      `Every row lacks a value of ${quoteList(withGaps, "or")}.`,
      "Leave out the column that is mostly missing.",
      { column: withGaps[0] },
    );
  }
  const dropped = inSpan.length - rows.length;
  const warning = {
    code: "rows-dropped",
    message: `Dropped ${dropped} of ${countOf(inSpan.length, "row")} for a missing value of ${quoteList(withGaps, "or")}.`,
    value: dropped,
  };
  const columns = whole.map((column, j) => valuesAt(frame, names[j], column, rows));
  return { rows, columns, warnings: dropped > 0 ? [warning] : [] };
}
