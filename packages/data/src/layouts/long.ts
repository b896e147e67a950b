import { InputError } from "@shockwise/core";
import { isDateHeading } from "../dates/names";
import type { FileOptions } from "../options";
import { guessUnits } from "../prepare/panel";
import type { Log } from "../report";
import { type Column, findColumn, findColumns, isNumeric, sortedDistinct, type Table, textsOf } from "../table";
import { widenForCommonSeries } from "./common-series";
import { mentions } from "./mentions";
import { keysOf, pivot, variesWithin } from "./pivot";

const valueHeading = /^(?:(?:obs|observation)[ _.]?)?(?:value|wert|valeur|valor)$/i;
const seriesHeading = /series|variable|indicator|ticker|symbol|^(?:id|key|name)$/i;
const flagHeading = /flag|status|note|comment|_q$|conf|vintage|realtime|update/i;

/** The fewest columns of text that tell apart the rows of one date. */
function guessSeriesColumns({ columns, rows }: Table, periods: Int32Array, withinDates: number): Column[] {
  const countCells = (chosen: Column[]): number =>
    new Set(keysOf(chosen, rows).map((key, row) => `${periods[row]} ${key}`)).size;
  const labels = columns
    .filter((column) => !isNumeric(column) && !column.fault && !flagHeading.test(column.name))
    .filter((column) => textsOf(column).every(Boolean) && new Set(textsOf(column)).size > 1)
    .sort((a, b) => Number(seriesHeading.test(b.name)) - Number(seriesHeading.test(a.name)))
    .slice(0, 30);
  const chosen: Column[] = [];
  for (let cells = withinDates; cells < rows && chosen.length < 5; ) {
    const counts = labels.map((label) => countCells([...chosen, label]));
    const most = Math.max(0, ...counts);
    if (most <= cells) break;
    chosen.push(labels[counts.indexOf(most)]);
    cells = most;
  }
  return chosen;
}

/** Turns a row for each date and series into a column for each series. Unasked, it leaves a panel of several variables. */
export function widenLongFormat(table: Table, options: FileOptions, log: Log): Table {
  const { seriesColumn, valueColumn } = options;
  const isAsked = seriesColumn !== undefined || valueColumn !== undefined;
  if (String(seriesColumn) === "none" || (!table.dates && !isAsked)) return table;
  if (!table.dates) {
    throw new InputError(
      `Long format needs dates, and none were found in ${log.source}.`,
      "Name their column with --data.date.",
      { option: "data.date" },
    );
  }
  const { periods } = table.dates;
  const dateCount = sortedDistinct(periods).length;
  if (!isAsked && dateCount > 0.9 * table.rows) return table;

  const numeric = table.columns.filter(
    (column) =>
      (isNumeric(column) || column.fault) &&
      !isDateHeading(column.name) &&
      !log.report.dates?.columns.includes(column.name),
  );
  const fromPanel = !isAsked && widenForCommonSeries(table, periods, numeric, options, log);
  if (fromPanel) return fromPanel;
  const headed = numeric.filter(({ name }) => valueHeading.test(name));
  if (!isAsked && headed.length !== 1 && numeric.filter(({ unnamed }) => !unnamed).length !== 1) return table;
  let series = seriesColumn
    ? findColumns(table, seriesColumn, "data.seriesColumn")
    : guessSeriesColumns(table, periods, dateCount);
  if (series.length === 0 && isAsked)
    series = guessUnits(table, periods)?.names.map((name) => findColumn(table, name)) ?? [];
  if (series.length === 0) {
    if (!isAsked) return table;
    throw new InputError(
      `No column of ${log.source} tells its series apart.`,
      "Name the one that does with --data.series-column.",
      { option: "data.seriesColumn" },
    );
  }
  const keys = keysOf(series, table.rows);
  // A fit that selects or clusters by the series wants the rows.
  const isNamed = ({ name }: Column): boolean =>
    mentions(options.specText ?? "", name) && !keys.some((key) => mentions(key.toLowerCase(), name));
  if (!isAsked && series.some(isNamed)) return table;
  const varying = numeric.filter(
    (column) => !series.includes(column) && !column.unnamed && (headed.includes(column) || variesWithin(column, keys)),
  );
  const chosen = valueColumn === undefined ? varying : [findColumn(table, valueColumn)];
  if (!isAsked && chosen.length !== 1) return table;
  if (chosen.length === 0) {
    throw new InputError(
      `No column of ${log.source} holds the values of its series.`,
      "Name it with --data.value-column.",
      { option: "data.valueColumn" },
    );
  }
  // A factor that is repeated for every asset is one series, unless the spec names one of its copies.
  const isCommon = (column: Column): boolean =>
    dateCount < table.rows &&
    (chosen.length > 1 || column !== chosen[0]) &&
    !variesWithin(column, periods) &&
    !options.specText?.includes(`${column.name.toLowerCase()}_`);
  const common = varying.filter(isCommon);
  const values = chosen.filter((column) => !common.includes(column));
  return pivot(table, { series, keys, values, common, prefixed: chosen.length > 1 }, log);
}
