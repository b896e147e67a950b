import { type Frequency, InputError, periodsPerYear, quoteList } from "@shockwise/core";
import { daysOfPeriod, longestClosure, periodOfDay } from "@shockwise/core/internal";
import { areEventDays } from "../dates/events";
import { requireTableFits } from "../limits";
import type { DataOptions } from "../options";
import { type Log, reportLeftOut, warn } from "../report";
import { type Column, countTo, isNumeric, sortedDistinct, type Table } from "../table";
import { requireDistinctDates } from "./lags";

export type Summary = Extract<DataOptions["aggregate"], string>;

const fineness: Frequency[] = ["annual", "semiannual", "quarterly", "monthly", "weekly", "daily"];

export const lowestFrequency = (frequencies: readonly Frequency[]): Frequency | undefined =>
  fineness.find((frequency) => frequencies.includes(frequency));

const total = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);

const summaries: Record<Summary, (values: number[]) => number> = {
  mean: (values) => total(values) / values.length,
  sum: total,
  first: (values) => values[0],
  last: (values) => values[values.length - 1],
};

/** The Friday that ends a day's week. Day 1, 2 January 1970, was one. */
const fridayOf = (day: number): number => 7 * Math.ceil((day - 1) / 7) + 1;

/** Whether the dates that have a value cover a period, but for weekends and holidays. */
function covers(
  from: Frequency,
  to: Frequency,
  period: number,
  present: number[],
  isEdge: [boolean, boolean],
): boolean {
  const [fine, coarse] = [periodsPerYear(from), periodsPerYear(to)];
  if (fine && coarse) return present.length === fine / coarse;
  if (present.length === 0) return false;
  const [first, last] = to === "weekly" ? [period - 4, period] : daysOfPeriod({ frequency: to, period });
  // Where a series starts or ends, only a long weekend may be absent.
  const slack = from === "weekly" ? 6 : to === "weekly" ? 1 : 3;
  const [before, after] = isEdge.map((edge) => (edge ? slack : longestClosure));
  const hasHole = present.some((day, i) => i > 0 && day - present[i - 1] > longestClosure);
  return present[0] - first <= before && last - present[present.length - 1] <= after && !hasHole;
}

function reportEvents(names: readonly string[], summaryOf: (name: string) => Summary, log: Log): void {
  const areSums = names.every((name) => summaryOf(name) === "sum");
  warn(
    log,
    "events-aggregated",
    `In ${log.source}, the dates of ${quoteList(names)} follow no calendar, and were taken for events. A period with none is ${areSums ? "zero" : "zero in a sum, and otherwise missing"}.`,
    areSums ? undefined : "For surprises or shocks, give --data.aggregate sum.",
  );
}

/**
 * Lowers a table's frequency. A period that a series covers only in part is missing, and so is one with an event of
 * unknown size. Columns of text are left out.
 */
export function aggregate(table: Table, to: Frequency, summaryOf: (name: string) => Summary, log: Log): Table {
  const { dates } = table;
  if (!dates || lowestFrequency([dates.frequency, to]) !== to) {
    throw new InputError(
      `${log.source} ${dates ? `is ${dates.frequency}` : "has no dates"}, so it cannot be aggregated to ${to}.`,
      dates ? `Choose ${dates.frequency} or a lower frequency.` : "Name its column of dates with --data.date.",
      { option: "data.frequency" },
    );
  }
  const { frequency, periods } = dates;
  const holdsEvents = table.holdsEvents && sortedDistinct(periods).length > 0.6 * table.rows;
  if (frequency === to && to !== "weekly" && !holdsEvents) return table;
  if (!holdsEvents) requireDistinctDates(dates, log.source, "it cannot be aggregated");
  const targets = periods.map((period) => {
    const [day] = daysOfPeriod({ frequency, period });
    return to === "weekly" ? fridayOf(day) : periodOfDay(to, day);
  });
  const step = to === "weekly" ? 7 : 1;
  const everyPeriod = (): Int32Array =>
    countTo((targets[table.rows - 1] - targets[0]) / step + 1).map((i) => targets[0] + step * i);
  const groups = holdsEvents ? everyPeriod() : sortedDistinct(targets);
  requireTableFits(log.source, groups.length, table.columns.length);
  const events: string[] = [];
  let hasPartial = false;

  function summarise({ name, values, fault }: Column): Column {
    if (Array.isArray(values)) return { name, values: Array(groups.length).fill(""), fault };
    const isPresent = (value: number): boolean => !Number.isNaN(value);
    const [start, end] = [targets[values.findIndex(isPresent)], targets[values.findLastIndex(isPresent)]];
    const summary = summaries[summaryOf(name)];
    // Among daily series, a column of events is blank on the other days.
    const isOfEvents =
      holdsEvents || (frequency === "daily" && areEventDays(periods.filter((_, row) => isPresent(values[row]))));
    if (isOfEvents) events.push(name);
    let row = 0;
    const result = Float64Array.from(groups, (period) => {
      const rows: number[] = [];
      for (; targets[row] === period; row++) if (holdsEvents || isPresent(values[row])) rows.push(row);
      if (isOfEvents) {
        if (rows.length > 0) return summary(rows.map((i) => values[i]));
        return summaryOf(name) === "sum" && period > start && period < end ? 0 : Number.NaN;
      }
      const present = rows.map((i) => periods[i]);
      if (covers(frequency, to, period, present, [period === start, period === end]))
        return summary(rows.map((i) => values[i]));
      hasPartial ||= rows.length > 0;
      return Number.NaN;
    });
    return { name, values: result };
  }

  const isDatePart = ({ name }: Column): boolean => Boolean(log.report.dates?.columns.includes(name));
  const columns = table.columns
    .filter((column) => (isNumeric(column) || column.fault) && !isDatePart(column))
    .map(summarise);
  reportLeftOut(
    log,
    table.columns.filter((column) => !isNumeric(column) && !column.fault).map(({ name }) => name),
  );
  if (events.length > 0) reportEvents(events, summaryOf, log);
  if (hasPartial) {
    warn(log, "periods-incomplete", `Where ${log.source} covers only part of a period, its ${to} value is missing.`);
  }
  return { columns, rows: groups.length, dates: { frequency: to, periods: groups }, place: (row) => `row ${row + 1}` };
}
