import { countOf, describeRange, InputError, type Label } from "@shockwise/core";
import { type Matrix, selectRows } from "@shockwise/linalg";
import type { VarSample, VarSeries } from "./sample";

type Regression = Pick<VarSample, "outcomes" | "regressors" | "timeline" | "fitted">;

/** The rows after the presample that are fitted. Undefined when all are. */
export function fittedPositions({ series, excluded }: VarSeries, lags: number): Int32Array | undefined {
  const skipped = new Set(excluded?.filter((row) => row >= lags));
  if (skipped.size === 0) return undefined;
  return new Int32Array(series.rows - lags).map((_, t) => t).filter((t) => !skipped.has(t + lags));
}

/** Of a list with a value for every row after the presample, those of the fitted rows. */
export function fittedValues<Values extends Float64Array | Int32Array>(
  { fitted }: Pick<VarSample, "fitted">,
  values: Values,
): Values {
  return fitted ? (values.slice(0, fitted.length).map((_, k) => values[fitted[k]]) as Values) : values;
}

/** The regression without its excluded dates, which equals the whole one with a dummy for each of them. */
export function fittedPart(sample: Regression): Omit<Regression, "fitted"> {
  const { outcomes, regressors, timeline, fitted } = sample;
  if (!fitted) return { outcomes, regressors, timeline };
  const { labels, dates } = timeline;
  return {
    outcomes: selectRows(outcomes, fitted),
    regressors: selectRows(regressors, fitted),
    timeline: {
      labels: Array.from(fitted, (t) => labels[t]),
      dates: dates && { ...dates, periods: fittedValues(sample, dates.periods) },
    },
  };
}

/** The series without its excluded rows, presample included, from which a prior may take means and scales. */
export function includedRows({ series, excluded }: Pick<VarSeries, "series" | "excluded">): Matrix {
  const skipped = new Set(excluded);
  return excluded
    ? selectRows(
        series,
        [...Array(series.rows).keys()].filter((t) => !skipped.has(t)),
      )
    : series;
}

/** The rows after the presample that are not fitted. */
export function excludedPositions({ outcomes, fitted }: Pick<VarSample, "outcomes" | "fitted">): number[] {
  const kept = new Set(fitted);
  return fitted ? Array.from({ length: outcomes.rows }, (_, t) => t).filter((t) => !kept.has(t)) : [];
}

/** Rows in rising order as ranges of dates, such as `2020Q1:2020Q4`. */
export function describeRows(labels: readonly Label[], rows: readonly number[]): string[] {
  const starts = rows.filter((t, k) => rows[k - 1] !== t - 1);
  const ends = rows.filter((t, k) => rows[k + 1] !== t + 1);
  return starts.map((start, k) => describeRange({ from: labels[start], to: labels[ends[k]] }));
}

/** Says which dates were not fitted, if any. */
export function exclusionNotes(sample: Pick<VarSample, "outcomes" | "timeline" | "fitted">): string[] {
  const rows = excludedPositions(sample);
  if (rows.length === 0) return [];
  const ranges = describeRows(sample.timeline.labels, rows).join(", ");
  return [`The fit excludes ${countOf(rows.length, "date")} (${ranges}). They still serve as lags.`];
}

/** Refuses excluded dates on behalf of a method that cannot skip them. `reason` is a sentence that says why. */
export function refuseExclusion({ fitted }: Pick<VarSample, "fitted">, reason: string, remedy: string): void {
  if (fitted) throw new InputError(`Option "exclude" cannot be honoured. ${reason}`, remedy, { option: "exclude" });
}
