import { type Dates, formatPeriod, InputError, periodsPerYear } from "@shockwise/core";
import { longestClosure } from "@shockwise/core/internal";
import { countTo, rowsWhere, type Table } from "../table";

/** `purpose` finishes the sentence "..., so". */
export function requireDistinctDates({ frequency, periods }: Dates, source: string, purpose: string): void {
  const repeated = periods.toSorted().find((period, row, sorted) => period === sorted[row - 1]);
  if (repeated === undefined) return;
  throw new InputError(
    `The date ${formatPeriod(frequency, repeated)} appears more than once in ${source}, so ${purpose}.`,
    "Keep one row for each period. If the rows belong to several series, name the column that says which with --data.series-column.",
  );
}

export type Lagger = (values: Float64Array, periods: number) => Float64Array;

/** Lags that never reach across a gap in the dates. In daily data they step over the days that a series lacks. */
export function createLagger({ dates, rows }: Table): Lagger {
  const longestStep = dates && !periodsPerYear(dates.frequency) ? longestClosure : 1;
  const positions = dates?.periods ?? countTo(rows);
  let isChecked = false;
  return (values, periods) => {
    if (dates && !isChecked) requireDistinctDates(dates, "the data", "no lag can be taken");
    isChecked = true;
    const used = rowsWhere(rows, (row) => dates?.frequency !== "daily" || !Number.isNaN(values[row]));
    const lagged = new Float64Array(rows).fill(Number.NaN);
    for (let i = 0, start = 0; i < used.length; i++) {
      if (i > 0 && positions[used[i]] - positions[used[i - 1]] > longestStep) start = i;
      const earlier = i - Math.abs(periods);
      if (earlier < start) continue;
      if (periods >= 0) lagged[used[i]] = values[used[earlier]];
      else lagged[used[earlier]] = values[used[i]];
    }
    return lagged;
  };
}
