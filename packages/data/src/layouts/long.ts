import { formatPeriod, InputError, quote, quoteList } from "@shockwise/core";
import { isDateHeading } from "../dates/names";
import { requireTableFits } from "../limits";
import type { FileOptions } from "../options";
import { type Log, warn } from "../report";
import { type Column, findColumn, isNumeric, sortedDistinct, type Table, takeValues, textsOf } from "../table";

const valueHeading = /^(?:(?:obs|observation)[ _.]?)?(?:value|wert|valeur|valor)$/i;
const seriesHeading = /series|variable|indicator|ticker|symbol|^(?:id|key|name)$/i;
const flagHeading = /flag|status|note|comment|_q$|conf|vintage|realtime|update/i;

function keysOf(columns: readonly Column[], rows: number): string[] {
  const texts = columns.map(textsOf);
  return texts.length === 1
    ? texts[0]
    : Array.from({ length: rows }, (_, row) => texts.map((cells) => cells[row]).join("_"));
}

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

function variesWithin(column: Column, keys: readonly string[]): boolean {
  const seen = new Map<string, number | string>();
  return keys.some((key, row) => {
    if (!seen.has(key)) seen.set(key, column.values[row]);
    return !Object.is(seen.get(key), column.values[row]);
  });
}

function pivot(table: Table, periods: Int32Array, keys: readonly string[], values: readonly Column[], log: Log): Table {
  const { frequency } = table.dates as NonNullable<Table["dates"]>;
  const dates = sortedDistinct(periods);
  const names = [...new Set(keys)];
  requireTableFits(log.source, dates.length, names.length * values.length);
  const rowOfDate = new Map(Array.from(dates, (period, row) => [period, row]));
  const origins = new Map(names.map((name) => [name, new Int32Array(dates.length).fill(-1)]));
  const faults = new Map<string, Column["fault"]>();
  keys.forEach((key, row) => {
    const rows = origins.get(key) as Int32Array;
    const target = rowOfDate.get(periods[row]) as number;
    if (rows[target] >= 0 && !faults.has(key)) {
      faults.set(key, {
        problem: `Series ${quote(key)} of ${log.source} has two rows for ${formatPeriod(frequency, periods[row])}: ${table.place(rows[target])} and ${table.place(row)}.`,
        remedy:
          "If another column tells them apart, add it to --data.series-column. If none does, download the series one at a time.",
      });
    }
    rows[target] = row;
  });
  for (const fault of [...faults.values()].slice(0, 3))
    warn(log, "series-repeated", `${fault?.problem} It was left empty.`, fault?.remedy);

  const columns = values.flatMap((column) =>
    [...origins].map(([key, rows]): Column => {
      const name = values.length > 1 ? `${column.name}_${key}` : key || column.name;
      const fault = faults.get(key);
      return fault ? { name, values: Array(dates.length).fill(""), fault } : { ...takeValues(column, rows), name };
    }),
  );
  return {
    ...table,
    columns,
    rows: dates.length,
    dates: { frequency, periods: dates },
    place: (row) => formatPeriod(frequency, dates[row]),
  };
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
  const headed = numeric.filter(({ name }) => valueHeading.test(name));
  if (!isAsked && headed.length !== 1 && numeric.filter(({ unnamed }) => !unnamed).length !== 1) return table;
  const series = seriesColumn
    ? [seriesColumn].flat().map((name) => findColumn(table, name))
    : guessSeriesColumns(table, periods, dateCount);
  if (series.length === 0) {
    if (!isAsked) return table;
    throw new InputError(
      `No column of text in ${log.source} tells its series apart.`,
      "Name the one that does with --data.series-column.",
      { option: "data.seriesColumn" },
    );
  }
  const keys = keysOf(series, table.rows);
  const varying = numeric.filter(
    (column) => !series.includes(column) && !column.unnamed && (headed.includes(column) || variesWithin(column, keys)),
  );
  const values = valueColumn === undefined ? varying : [findColumn(table, valueColumn)];
  if (!isAsked && values.length !== 1) return table;
  if (values.length === 0) {
    throw new InputError(
      `No column of ${log.source} holds the values of its series.`,
      "Name it with --data.value-column.",
      { option: "data.valueColumn" },
    );
  }
  const named = (columns: Column[]): string => quoteList(columns.map(({ name }) => name));
  log.report.layout = `${log.report.layout ?? "long"}, with series in ${named(series)} and values in ${named(values)}`;
  return pivot(table, periods, keys, values, log);
}
