import { InputError } from "../errors";
import { type Dates, formatPeriod, periodsPerYear } from "./dates";

/** Markets close for up to a week or so; a longer step between daily or weekly rows is a hole in the data. */
export const longestClosure = 11;

/** Refuses dates that repeat, run backwards or skip a period. Weekends and holidays are no gaps in daily data. */
export function requireRegularDates({ frequency, periods }: Dates): void {
  const label = (period: number): string => formatPeriod(frequency, period);
  for (let t = 1; t < periods.length; t++) {
    // A panel that is sorted by unit starts its dates again.
    if (periods[t] <= periods[t - 1] && periods.indexOf(periods[t]) < t) {
      throw new InputError(
        `The date ${label(periods[t])} appears more than once.`,
        `Keep one row for each period. If the rows belong to several series, name the column that says which in "data.seriesColumn", or choose one with "where".`,
      );
    }
    if (periods[t] < periods[t - 1]) {
      throw new InputError(
        `The dates are out of order: ${label(periods[t])} follows ${label(periods[t - 1])}.`,
        "Sort the rows, oldest first.",
      );
    }
  }
  const longestStep = periodsPerYear(frequency) ? 1 : longestClosure;
  const after = periods.findIndex((period, t) => t > 0 && period - periods[t - 1] > longestStep);
  if (after < 0) return;
  const [before, next] = [periods[after - 1], periods[after]];
  const skipped = before + (frequency === "weekly" ? 7 : 1);
  throw new InputError(
    `There is no row for ${label(skipped)}: the dates jump from ${label(before)} to ${label(next)}.`,
    `Add what is missing, or keep to one side of the gap with "to" ${label(before)} or "from" ${label(next)}.`,
  );
}
