import type { FileOptions } from "./options";
import { countMissing, type Log } from "./report";
import type { Table } from "./table";

/** Fewer than among numbers, since "-" or "ND" may well be a category. */
const textMarks = ["NA", "N/A", "#N/A", "<NA>", "NaN", "NULL", "."];

/** Blanks the marks of a missing value in columns of text, in place, so that they make no category of their own. */
export function blankMissingText({ columns }: Table, options: FileOptions, log: Log): void {
  const own = (options.missing ?? []).map(String);
  for (const { values, fault } of columns) {
    if (!Array.isArray(values) || fault) continue;
    // Among codes of two capitals, NA is Namibia or North America.
    const holdsCodes = values.every((cell) => /^(?:[A-Z]{2})?$/.test(cell));
    const marks = new Set([...(holdsCodes ? [] : textMarks), ...own]);
    values.forEach((cell, row) => {
      if (!marks.has(cell)) return;
      countMissing(log, cell, 1);
      values[row] = "";
    });
  }
}
