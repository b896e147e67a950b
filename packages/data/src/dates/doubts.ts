import { InputError, quote } from "@shockwise/core";
import type { FileOptions } from "../options";
import { type Log, warn } from "../report";
import { type Column, samplePositions, type Table, textsOf } from "../table";
import { type Failure, parseDates, type Reading } from "./parse-dates";

export function unreadableDate(
  table: Table,
  column: Column,
  texts: readonly string[],
  { row, last }: Failure,
  log: Log,
): InputError {
  const place = `${table.place(row)} of ${log.source}`;
  const problem =
    texts[row].trim() === ""
      ? `There is no date in ${place}.`
      : `The date ${quote(texts[row])} in ${place} cannot be read like the others.`;
  const number = (at: number): string => table.place(at).replace(/\D/g, "");
  const atStart = row === 0 && last < table.rows - 1 && `start at --data.first-row ${number(last + 1)}`;
  const atEnd = row > 0 && last === table.rows - 1 && `stop at --data.last-row ${number(row - 1)}`;
  const cut = log.report.table && (atStart || atEnd);
  return new InputError(
    problem,
    `Write every date in one form, such as 1979Q3 or 1979-07-06${cut ? `, or ${cut}` : ""}. To ignore the dates, give --data.date none.`,
    { column: column.name },
  );
}

export function reportDoubts(reading: Reading, texts: readonly string[], log: Log): void {
  if (reading.shortYears) {
    const message = `The years in ${log.source} have two digits. The latest was taken to lie between 1941 and 2040.`;
    warn(log, "century-assumed", message, "Check the span of the dates, or save them with four digits.");
  }
  // London's midnight is the day before in UTC only in summer.
  const evening = samplePositions(texts.length)
    .map((row) => texts[row])
    .find((text) => /[T ](1[1-9]|2[0-3]):(00|15|30):00(\.0+)? ?(Z|UTC|\+00:?00)$/.test(text));
  if (evening) {
    const message = `The dates in ${log.source} are times in UTC, such as ${quote(evening)}, and were read by their day in UTC.`;
    warn(
      log,
      "time-zone-assumed",
      message,
      "If they stand for the next midnight in your own zone, save them without a time.",
    );
  }
}

/** Series that are pasted side by side, each with dates of its own, need not line up. */
export function reportRivals(rivals: readonly Column[][], { dates }: Reading, options: FileOptions, log: Log): void {
  for (const [column, ...parts] of rivals) {
    const texts = parts.length > 0 ? [] : textsOf(column);
    const filled = texts.slice(0, texts.findLastIndex(Boolean) + 1);
    if (filled.length < 2 || new Set(filled).size < filled.length) continue;
    let other: Reading | Failure;
    try {
      other = parseDates(filled, options.dateOrder, column.name);
    } catch {
      continue;
    }
    if (!("dates" in other) || other.dates.periods.every((period, row) => period === dates.periods[row])) continue;
    const message = `Column ${quote(column.name)} of ${log.source} holds other dates than those that were taken for all its rows.`;
    warn(
      log,
      "dates-disagree",
      message,
      "If each series has its own dates, save them as separate files. Otherwise choose with --data.date.",
    );
  }
}
