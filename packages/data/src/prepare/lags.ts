import { type Dates, formatPeriod, InputError } from "@shockwise/core";
import type { Timing } from "./timing";

/** `purpose` finishes the sentence "..., so". */
export function requireDistinctDates({ frequency, periods }: Dates, source: string, purpose: string): void {
  const repeated = periods.toSorted().find((period, row, sorted) => period === sorted[row - 1]);
  if (repeated === undefined) return;
  throw new InputError(
    `The date ${formatPeriod(frequency, repeated)} appears more than once in ${source}, so ${purpose}.`,
    "Keep one row for each period. If the rows belong to several series, name the column that says which with --data.series-column. If they are events, add them up with --data.frequency and --data.aggregate sum.",
  );
}

export type Lagger = (values: Float64Array, periods: number) => Float64Array;

/**
 * Lags that never reach across a gap in the dates, nor from one unit of a panel to another. In daily data they step
 * over the days that a series lacks.
 */
export function createLagger(timing: Timing): Lagger {
  return (values, periods) => {
    const { positions, longestStep, skipsBlanks } = timing.clock();
    const lagged = new Float64Array(values.length).fill(Number.NaN);
    for (const rows of timing.unitsForLags()) {
      const used = skipsBlanks ? rows.filter((row) => !Number.isNaN(values[row])) : rows;
      const isGap = (i: number): boolean => !!positions && positions[used[i]] - positions[used[i - 1]] > longestStep;
      for (let i = 0, start = 0; i < used.length; i++) {
        if (i > 0 && isGap(i)) start = i;
        const earlier = i - Math.abs(periods);
        if (earlier < start) continue;
        if (periods >= 0) lagged[used[i]] = values[used[earlier]];
        else lagged[used[earlier]] = values[used[i]];
      }
    }
    return lagged;
  };
}
