import { alignDecimals, decimalsFor, decimalsForEstimate, isCount, sharedDecimals } from "../text/numbers";

/** Below this share of its neighbours, a value is rounding error, provided that all are in like units. */
const negligible = 1e-12;

function largest(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0);
}

function transpose(rows: readonly number[][]): number[][] {
  return (rows[0] ?? []).map((_, column) => rows.map((row) => row[column]));
}

/** Past three decimals one digit of an error is enough, unless its whole row is small, which earns a second. */
function mostDecimals(rowScale: number, stdError: number): number {
  return Math.max(3, decimalsFor(stdError, 1), Math.min(decimalsFor(stdError, 2), decimalsFor(rowScale, 3) || 0));
}

/**
 * The decimals of each cell. Rows or columns may each have their own units, so a cell is measured against the
 * smaller of the two, or against its standard error. Then the table, or else each column, shares what it can.
 */
export function cellDecimals(values: readonly number[][], stdErrors?: readonly number[][]): number[][] {
  const rowScales = values.map(largest);
  const columns = transpose(values);
  const columnScales = columns.map(largest);
  const holdsCounts = columns.map(
    (column, j) => !stdErrors && columnScales[j] > 1 && column.every((value) => Number.isNaN(value) || isCount(value)),
  );
  const scaleOf = (i: number, j: number) => Math.min(rowScales[i], columnScales[j]);
  const errorOf = (i: number, j: number) => stdErrors?.[i][j] ?? Number.NaN;
  const hasError = (i: number, j: number) => errorOf(i, j) > 1e-9 * scaleOf(i, j);
  const needs = values.map((row, i) =>
    row.map((value, j) => {
      if (holdsCounts[j] || (stdErrors && !value && !hasError(i, j))) return Number.NaN;
      if (!hasError(i, j)) return decimalsFor(scaleOf(i, j), 3);
      return Math.min(decimalsForEstimate(scaleOf(i, j), errorOf(i, j)), mostDecimals(rowScales[i], errorOf(i, j)));
    }),
  );
  const shared = sharedDecimals(needs.flat());
  const aligned = Number.isNaN(shared)
    ? transpose(transpose(needs).map(alignDecimals))
    : needs.map((row) => row.map(() => shared));
  return aligned.map((row, i) =>
    row.map((decimals, j) => {
      if (holdsCounts[j]) return 0;
      const size = Math.abs(values[i][j]);
      // With no standard error to say that it is small, a value must not read as zero when it is not.
      const wouldVanish = !hasError(i, j) && size > 0 && size < 0.5 * 10 ** -decimals;
      const isNoise = !Number.isNaN(shared) && size < negligible * scaleOf(i, j);
      return wouldVanish && !isNoise ? decimalsFor(size, 2) : decimals;
    }),
  );
}
