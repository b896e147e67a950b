import { quote, quoteList } from "@shockwise/core";
import type { FileOptions } from "../options";
import { guessUnits } from "../prepare/panel";
import { type Log, warn } from "../report";
import { type Column, findColumn, type Table } from "../table";
import { mentions } from "./mentions";
import { keysOf, pivot, variesWithin } from "./pivot";

/**
 * A panel of returns repeats its factors for every asset. A fit that names only such common series has no use for the
 * repeated rows, and wants a column an asset. Any other fit gets the rows, for which this is undefined.
 */
export function widenForCommonSeries(
  table: Table,
  periods: Int32Array,
  numeric: readonly Column[],
  { specText = "" }: FileOptions,
  log: Log,
): Table | undefined {
  const named = table.columns.filter(({ name }) => mentions(specText, name));
  if (named.length === 0 || named.some((column) => !numeric.includes(column) || variesWithin(column, periods)))
    return undefined;
  const series = guessUnits(table, periods)?.names.map((name) => findColumn(table, name));
  if (!series) return undefined;
  const keys = keysOf(series, table.rows);
  const common = numeric.filter((column) => !variesWithin(column, periods));
  const values = numeric.filter((column) => !common.includes(column) && !column.unnamed && variesWithin(column, keys));
  const panel = `${log.source} has a row for each date and ${quote(series[0].name)}, and the fit names only series that are the same in all the rows of a date.`;
  if (values.length !== 1) {
    const choices = quoteList(
      values.map(({ name }) => name),
      "or",
    );
    if (choices)
      warn(
        log,
        "panel-kept",
        `${panel} Its rows were kept as they are.`,
        `For a column a unit, as of returns, give --data.value-column: ${choices}.`,
      );
    return undefined;
  }
  warn(
    log,
    "panel-widened",
    `${panel} So ${quote(values[0].name)} became a column for each.`,
    "To keep the rows, give --data.series-column none.",
  );
  return pivot(table, { series, keys, values, common, prefixed: false }, log);
}
