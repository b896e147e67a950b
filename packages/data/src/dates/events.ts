import { type Dates, periodsPerYear } from "@shockwise/core";
import { datesOfDays, longestClosure } from "@shockwise/core/internal";
import type { FileOptions } from "../options";
import { sortedDistinct, type Table } from "../table";
import type { Reading } from "./parse-dates";

const fewestEvents = 4;

/** The share of the steps between dates that skip a period. */
function shareOfGaps({ frequency, periods }: Dates): number {
  const distinct = sortedDistinct(periods);
  const longestStep = periodsPerYear(frequency) ? 1 : longestClosure;
  return distinct.filter((period, t) => t > 0 && period - distinct[t - 1] > longestStep).length / (distinct.length - 1);
}

/** Whether days only name their months, by keeping to the start, the end or one day of the month. */
function nameMonths(days: Int32Array): boolean {
  const counts = new Int32Array(32);
  for (const day of days) counts[new Date(day * 86_400_000).getUTCDate()]++;
  const share = (first: number, last: number): number =>
    counts.subarray(first, last + 1).reduce((a, b) => a + b) / days.length;
  return share(1, 4) > 0.9 || share(26, 31) > 0.9 || counts.some((count) => count > 0.6 * days.length);
}

/** Whether days follow no calendar, as those of policy meetings do. A series with a few holes still follows one. */
export function areEventDays(written: Int32Array): boolean {
  const days = sortedDistinct(written);
  if (days.length < fewestEvents) return false;
  const dates = datesOfDays(days);
  if (!periodsPerYear(dates.frequency)) return shareOfGaps(dates) > 0.1;
  const isRegular = shareOfGaps(dates) === 0 && sortedDistinct(dates.periods).length === days.length;
  return !isRegular && !nameMonths(days);
}

/** Marks a table of events for aggregation, and gives them back their days. */
export function markEvents(table: Table, { dates, days }: Reading, { aggregate }: FileOptions): Table {
  if (days && areEventDays(days)) return { ...table, dates: { frequency: "daily", periods: days }, holdsEvents: true };
  // Events that are dated only by their month show in the many months that have no row.
  const isSummed = [aggregate, ...Object.values(aggregate ?? {})].includes("sum");
  const isSparse = table.rows >= fewestEvents && periodsPerYear(dates.frequency) && shareOfGaps(dates) > 0.2;
  return isSummed && isSparse ? { ...table, holdsEvents: true } : table;
}
