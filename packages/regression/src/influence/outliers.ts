import { describeRange, type Label, quote, type Warning } from "@shockwise/core";
import { normalQuantile, quantiles, studentTQuantile } from "@shockwise/distributions";
import type { Variable } from "../fit/system";
import { listOf } from "./heaviest";

/** Economic data have fat tails, so an outlier must be too large even for Student's t with these degrees of freedom. */
const TAIL_DF = 5;
/** The chance that such data have one anywhere. */
const SIZE = 0.02;
const MOST_OUTLYING = 0.05;
const FEWEST_ROWS = 20;
/** Rows this close belong to one episode. */
const LONGEST_LULL = 3;
/** Within an outlier's episode, a row of this many standard deviations counts too. */
const COMPANION_SIZE = 5;

/** A row whose error is `size` standard deviations of the rows that are not outliers. */
export interface Outlier {
  row: number;
  series: string;
  size: number;
}

/** Each value is measured against the smaller ones alone, so that outliers cannot hide each other. */
function outliersOf({ name, values }: Variable, limit: number): Outlier[] {
  const squares = values.map((value) => value * value).sort();
  let sum = 0;
  for (let below = 0; below < squares.length; sum += squares[below++]) {
    const mayStart = squares.length - below <= Math.max(1, MOST_OUTLYING * squares.length);
    if (!mayStart || !(sum > 0 && squares[below] > (limit ** 2 * sum) / below)) continue;
    const sd = Math.sqrt(sum / below);
    const rows = [...values.keys()].filter((row) => values[row] * values[row] >= squares[below]);
    return rows.map((row) => ({ row, series: name, size: Math.abs(values[row]) / sd }));
  }
  return [];
}

/** The outliers, and the large rows that lead up to them or follow on, as the months around April 2020 do. */
function withCompanions(outliers: Outlier[], residuals: readonly Variable[]): Outlier[] {
  if (outliers.length === 0) return outliers;
  const large = residuals.flatMap(({ name, values }) => {
    const sd = quantiles(values.map(Math.abs), [0.5])[0] / normalQuantile(0.75);
    const rows = [...values.keys()].filter((row) => sd > 0 && Math.abs(values[row]) > COMPANION_SIZE * sd);
    return rows.map((row) => ({ row, series: name, size: Math.abs(values[row]) / sd }));
  });
  const all = [...outliers];
  for (const { row } of all) {
    for (const other of large) {
      if (Math.abs(other.row - row) <= LONGEST_LULL && !all.some((known) => known.row === other.row)) all.push(other);
    }
  }
  return all;
}

/** The outliers among equally long series of residuals, largest first, and then the other large rows of their episodes. */
export function findOutliers(residuals: readonly Variable[]): Outlier[] {
  const rows = residuals[0].values.length;
  if (rows < FEWEST_ROWS) return [];
  const quantile = -studentTQuantile(SIZE / (2 * rows * residuals.length), TAIL_DF);
  const limit = quantile * Math.sqrt((TAIL_DF - 2) / TAIL_DF);
  const outliers = residuals.flatMap((series) => outliersOf(series, limit)).sort((a, b) => b.size - a.size);
  return withCompanions(outliers, residuals);
}

/** Advice to compare a fit without some rows, with the value of `exclude` that leaves them out. */
export function excludeRemedy(rows: readonly number[], labelOf: (row: number) => Label): string {
  const starts = rows.filter((row, i) => i === 0 || row - rows[i - 1] > LONGEST_LULL);
  const ends = rows.filter((row, i) => i === rows.length - 1 || rows[i + 1] - row > LONGEST_LULL);
  const ranges = starts.map((row, i) => describeRange({ from: labelOf(row), to: labelOf(ends[i]) }));
  return `Check the data, and compare a fit with "exclude" set to ${ranges.join(",")}.`;
}

/**
 * The warning `outliers`, which names the dates at which some series of residuals is far out.
 * @param remedy Gives the advice from the outlying rows, in order. By default it proposes ranges for `exclude`.
 */
export function outlierWarnings(
  residuals: readonly Variable[],
  labelOf: (row: number) => Label,
  remedy: typeof excludeRemedy = excludeRemedy,
): Warning[] {
  const outliers = findOutliers(residuals);
  if (outliers.length === 0) return [];
  const [{ row, series, size }] = outliers;
  const rows = [...new Set(outliers.map((outlier) => outlier.row))].sort((a, b) => a - b);
  const place = typeof labelOf(row) === "string" ? "at" : "in row";
  const all = rows.length > 1 ? ` The outliers are ${place} ${listOf(rows.map(labelOf))}.` : "";
  const message = `The surprise in ${quote(series)} ${place} ${labelOf(row)} is ${size.toFixed(1)} standard deviations.${all} So few rows may decide the estimates.`;
  return [{ code: "outliers", message, remedy: remedy(rows, labelOf), value: size }];
}
