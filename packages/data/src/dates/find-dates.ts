import { quote } from "@shockwise/core";
import type { FileOptions } from "../options";
import { type Log, warn } from "../report";
import {
  type Column,
  countTo,
  findColumn,
  isNumeric,
  mostly,
  sortedDistinct,
  type Table,
  takeRows,
  textsOf,
} from "../table";
import { reportDoubts, reportRivals, unreadableDate } from "./doubts";
import { markEvents } from "./events";
import { looksLikeDate } from "./forms";
import { readOneFrequency, reportMixture } from "./mixed-frequencies";
import { headingOf } from "./names";
import type { Reading } from "./parse-dates";
import { findDateParts, joinDateParts } from "./parts";

/** One column of dates, or those of the year, the period and perhaps the day. */
type Candidate = Column[];

const isRowNumbers = ({ values }: Column): boolean =>
  values.every((value, row) => value === Number(values[0]) + row) && (values[0] === 0 || values[0] === 1);

/** The columns that may hold the dates, the likeliest first. */
function candidates(table: Table): Candidate[] {
  const { columns } = table;
  const leading = columns.find((column) => !isRowNumbers(column));
  const rank = (column: Column): number => {
    const heading = headingOf(column.name);
    if (column.countsTime) return 0;
    if (heading === "date") return isRowNumbers(column) ? 0 : 5;
    if (column.holdsDates) return 4;
    if ((!heading && column !== leading && isNumeric(column)) || !mostly(column, looksLikeDate)) return 0;
    if (heading === "year") return 2;
    return heading || column === leading ? 3 : 1;
  };
  return columns
    .map((column) => ({ column, rank: rank(column) }))
    .filter((entry) => entry.rank > 0)
    .sort((a, b) => b.rank - a.rank)
    .slice(0, 5)
    .map(({ column }) => findDateParts(table, column));
}

/** Whether a column must be the dates, so that a fault in it is refused rather than passed over. */
function isBinding(table: Table, [column, ...parts]: Candidate, texts: readonly string[]): boolean {
  if (headingOf(column.name) === "date") return true;
  // Years or days of birth in a cross-section repeat, and may be missing.
  if (new Set(texts).size <= texts.length / 2) return false;
  const isFirst = column === table.columns[0];
  if (parts.length > 0 || headingOf(column.name)) return true;
  return isFirst && (!isNumeric(column) || Boolean(column.unnamed));
}

/** Numbers under an ordinary name are dates only if they run like dates. */
function isCredible([column]: Candidate, { dates: { periods }, flaws }: Reading): boolean {
  if (headingOf(column.name) || column.holdsDates) return true;
  const distinct = sortedDistinct(periods).length;
  if (!isNumeric(column)) return distinct > 1;
  const direction = Math.sign(periods[periods.length - 1] - periods[0]);
  const inOrder = periods.every((period, row) => row === 0 || direction * (period - periods[row - 1]) >= 0);
  return inOrder && distinct >= (column.unnamed ? 2 : 5) && flaws <= distinct / 10;
}

/** Gives a table its dates, in the order of the file. A lone column of dates leaves the table; a year or period stays. */
export function findDates(table: Table, options: FileOptions, log: Log): Table {
  if (String(options.date) === "none") return table;
  const given = options.date === undefined ? undefined : [options.date].flat().map((name) => findColumn(table, name));
  const likely = given ? [given.length > 1 ? given : findDateParts(table, given[0])] : candidates(table);
  for (const candidate of likely) {
    const [column] = candidate;
    const joined = candidate.length > 1 ? joinDateParts(candidate) : textsOf(column);
    const subject = `column ${quote(column.name)} of ${log.source}`;
    const { kept, texts, reading, mixture } = readOneFrequency(joined, options, subject, candidate.length > 1);
    const isWhole = kept.length === table.rows;
    if (!("dates" in reading)) {
      if (!given && !isBinding(table, candidate, texts)) continue;
      throw unreadableDate(isWhole ? table : takeRows(table, kept), column, texts, reading, log);
    }
    if (!given && !isCredible(candidate, reading)) continue;

    if (mixture) reportMixture(mixture, reading, log);
    reportDoubts(reading, texts, log);
    if (!given && isWhole)
      reportRivals(
        likely.filter((other) => other !== candidate),
        reading,
        options,
        log,
      );
    log.report.dates = { columns: candidate.map(({ name }) => name), form: reading.form.name, order: "oldest first" };
    const stays = (part: Column): boolean =>
      isNumeric(part) && !part.unnamed && (candidate.length > 1 || headingOf(part.name) === "year");
    const columns = table.columns.filter((other) => !candidate.includes(other) || stays(other));
    const rest = { ...table, columns, dateName: column.name };
    const dated = { ...(isWhole ? rest : takeRows(rest, kept)), dates: reading.dates };
    return options.frequency ? markEvents(dated, reading, options) : dated;
  }
  const [first] = table.columns;
  if (
    first &&
    !isNumeric(first) &&
    textsOf(first)
      .slice(0, 20)
      .every((text) => /(^|\D)(19|20)\d\d(\D|$)/.test(text))
  ) {
    const message = `Column ${quote(first.name)} of ${log.source} was not read as dates, so the rows are taken in the order of the file.`;
    warn(log, "dates-not-read", message, "If it holds dates, write them as 1979, 1979Q3, 1979-07 or 1979-07-06.");
  }
  return table;
}

/** Puts the rows oldest first. A panel, whose dates repeat throughout, keeps its order. */
export function sortByDate(table: Table, log: Log): Table {
  const periods = table.dates?.periods;
  if (!periods || periods.every((period, row) => row === 0 || period >= periods[row - 1])) return table;
  const isFalling = periods.every((period, row) => row === 0 || period <= periods[row - 1]);
  if (log.report.dates) log.report.dates.order = isFalling ? "newest first" : "unsorted";
  if (sortedDistinct(periods).length <= table.rows / 2) return table;
  return takeRows(
    table,
    countTo(table.rows).sort((a, b) => periods[a] - periods[b] || a - b),
  );
}
