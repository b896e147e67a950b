import { InputError, quote } from "@shockwise/core";
import { findDates, sortByDate } from "./dates/find-dates";
import { readFormat } from "./formats/read-format";
import { noData } from "./grid/choose-table";
import { applyTransformCodes } from "./layouts/fred-codes";
import { widenLongFormat } from "./layouts/long";
import { unfoldYearRows } from "./layouts/year-rows";
import { applyMissingCodes } from "./missing-codes";
import type { FileOptions } from "./options";
import { type Log, warn } from "./report";
import type { Table } from "./table";
import { blankMissingText } from "./text-columns";

function requireDistinctNames({ columns }: Table, { source }: Log): void {
  const seen = new Set<string>();
  for (const { name } of columns) {
    if (seen.has(name)) {
      throw new InputError(
        `${source} has two columns named ${quote(name)}.`,
        "Rename one, or take the names from another line with --data.header-row.",
        { column: name },
      );
    }
    seen.add(name);
  }
}

/** One file as a table with a column a series and its rows oldest first. */
export async function readFile(content: Uint8Array | string, options: FileOptions, log: Log): Promise<Table> {
  let table = await readFormat(content, options, log);
  if (table.rows === 0 || table.columns.length === 0) throw noData(log);
  if (!log.report.table && (options.firstRow ?? options.lastRow) !== undefined) {
    const message = `The first and last row apply to text and workbooks, so all of ${log.source} was read.`;
    warn(log, "option-ignored", message, "Cut the sample with --from and --to.");
  }
  applyMissingCodes(table, options, log);
  if (options.date === undefined) table = unfoldYearRows(table, log);
  table = sortByDate(widenLongFormat(findDates(table, options, log), options, log), log);
  if (table.columns.length === 0) {
    throw new InputError(
      `${log.source} has dates, but no column of values.`,
      "Check --data.separator, or if they are no dates give --data.date none.",
    );
  }
  requireDistinctNames(table, log);
  blankMissingText(table, options, log);
  if (table.columns.some(({ transformCode }) => transformCode !== undefined)) {
    log.report.layout = `transformation codes, ${options.transform ? "applied" : "not applied without --data.transform"}`;
  }
  return options.transform ? applyTransformCodes(table, log) : table;
}
