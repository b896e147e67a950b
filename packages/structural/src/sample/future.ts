import {
  countOf,
  type Frame,
  formatPeriod,
  InputError,
  numericColumn,
  periodsPerYear,
  quote,
  quoteList,
  resolveColumn,
} from "@shockwise/core";
import { fromColumns, type Matrix, zeros } from "@shockwise/linalg";
import { deterministicTerms } from "./design";
import type { VarSample } from "./sample";

/** How far a forecast runs, and any future values of exogenous columns that the user gives. */
interface ForecastOptions {
  steps: number;
  exogenous?: readonly { column: string; values: number[] }[];
}

const place = { option: "forecast.exogenous" };

/** The dates after the sample, if they can be foreseen. */
export function futureDates({ timeline: { dates } }: Pick<VarSample, "timeline">, steps: number): string[] | undefined {
  if (!dates || !periodsPerYear(dates.frequency)) return undefined;
  const last = dates.periods[dates.periods.length - 1];
  return Array.from({ length: steps }, (_, step) => formatPeriod(dates.frequency, last + 1 + step));
}

/** `2020Q1 to 2020Q4`, or a count where the dates cannot be foreseen. */
export function describeFuture(sample: Pick<VarSample, "timeline">, steps: number): string {
  const dates = futureDates(sample, steps);
  if (!dates) return `the ${countOf(steps, "row")} after ${sample.timeline.labels.at(-1)}`;
  return steps === 1 ? dates[0] : `${dates[0]} to ${dates.at(-1)}`;
}

/** A column's values in the rows after the sample, if the frame has them all, with no period skipped. */
function valuesAfter(frame: Frame, name: string, lastRow: number, steps: number): Float64Array | undefined {
  const values = numericColumn(frame, name).slice(lastRow + 1, lastRow + 1 + steps);
  const { dates } = frame;
  const skips =
    dates && periodsPerYear(dates.frequency) && dates.periods[lastRow + steps] !== dates.periods[lastRow] + steps;
  return values.length === steps && values.every(Number.isFinite) && !skips ? values : undefined;
}

function givenValues(
  frame: Frame,
  sample: VarSample,
  { steps, exogenous = [] }: ForecastOptions,
): Map<string, number[]> {
  return new Map(
    exogenous.map(({ column, values }) => {
      const name = resolveColumn(frame, column);
      if (!sample.exogenous.includes(name)) {
        throw new InputError(
          `Column ${quote(name)} has future values but is not exogenous.`,
          `List it in "exogenous".`,
          place,
        );
      }
      if (values.length === steps) return [name, values];
      const problem = `Column ${quote(name)} has ${countOf(values.length, "future value")} for ${countOf(steps, "step")}.`;
      throw new InputError(problem, `Give one for each of ${describeFuture(sample, steps)}.`, place);
    }),
  );
}

/** The regressors that are not lags, for each step of a forecast. */
export function futureRegressors(frame: Frame, sample: VarSample, options: ForecastOptions): Matrix {
  const { steps } = options;
  const given = givenValues(frame, sample, options);
  const lastRow = sample.rows[sample.rows.length - 1];
  const exogenous = sample.exogenous.map((name) => given.get(name) ?? valuesAfter(frame, name, lastRow, steps));
  const lacking = sample.exogenous.filter((_, j) => !exogenous[j]);
  if (lacking.length > 0) {
    throw new InputError(
      `The forecast needs ${quoteList(lacking)} for ${describeFuture(sample, steps)}.`,
      `Add those rows to the data with the modelled variables left blank, or give "forecast.exogenous".`,
      place,
    );
  }
  const { rows } = sample.series;
  const terms = deterministicTerms(sample.calendar, rows + steps).map(({ values }) => values.subarray(rows));
  const columns = [...terms, ...exogenous.filter((values) => values !== undefined)];
  return columns.length > 0 ? fromColumns(columns) : zeros(steps, 0);
}
