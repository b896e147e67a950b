import { quote } from "@shockwise/core";
import { isDateHeading } from "./dates/names";
import { isMissingMark } from "./grid/cell-kind";
import { type DecimalMark, parseNumber } from "./grid/numbers";
import type { FileOptions } from "./options";
import { countMissing, type Log } from "./report";
import type { Column, Table } from "./table";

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

function withNumbers(column: Column, options: FileOptions, log: Log): Column {
  const { name, values: cells } = column;
  if (!Array.isArray(cells) || column.holdsDates || column.isCategory || isDateHeading(name)) return column;
  const codes = new Set(options.missing?.map(String));
  const isBlank = (cell: string): boolean => cell === "" || isMissingMark(cell, codes);
  // A leading zero shows a code, such as that of a county.
  const explains = (mark: DecimalMark): boolean =>
    cells.every((cell) => isBlank(cell) || !(Number.isNaN(parseNumber(cell, mark)) || /^0\d/.test(cell)));
  const allowed: DecimalMark[] = options.decimal ? [options.decimal === "point" ? "." : ","] : [".", ","];
  const [mark, rival] = allowed.filter(explains);
  if (!mark || cells.every(isBlank)) return column;
  const doubtful = rival && cells.find((cell) => cell.includes(","));
  if (doubtful) {
    const problem = `Column ${quote(name)} of ${log.source} holds numbers as text, and the comma in ${quote(doubtful)} may mark decimals or thousands.`;
    return { ...column, fault: { problem, remedy: "Give --data.decimal point or --data.decimal comma." } };
  }
  const values = Float64Array.from(cells, (cell) => (isBlank(cell) ? Number.NaN : parseNumber(cell, mark)));
  return { ...column, values, written: () => cells };
}

/** In a format with types, a column of text that holds nothing but numbers is numeric, as it would be in a CSV file. */
export function numbersFromText(table: Table, options: FileOptions, log: Log): Table {
  return { ...table, columns: table.columns.map((column) => withNumbers(column, options, log)) };
}
