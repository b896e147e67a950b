import { type Dates, formatPeriod, quote, quoteList } from "@shockwise/core";
import { requireTableFits } from "../limits";
import { type Log, reportLeftOut, warn } from "../report";
import { type Column, sortedDistinct, type Table, takeValues, textsOf } from "../table";

export interface PivotPlan {
  /** The columns that tell the series apart, and each row's series. */
  series: readonly Column[];
  keys: readonly string[];
  /** Each becomes a column a series. */
  values: readonly Column[];
  /** Each is the same for all the series of a date, and stays one column. */
  common: readonly Column[];
  /** Whether a name starts with that of its column of values, as gdp_US does. */
  prefixed: boolean;
}

export function keysOf(columns: readonly Column[], rows: number): string[] {
  const texts = columns.map(textsOf);
  return texts.length === 1
    ? texts[0]
    : Array.from({ length: rows }, (_, row) => texts.map((cells) => cells[row]).join("_"));
}

export function variesWithin({ values }: Column, keys: readonly string[] | Int32Array): boolean {
  const seen = new Map<string | number, number | string>();
  return keys.some((key, row) => {
    if (!seen.has(key)) seen.set(key, values[row]);
    return !Object.is(seen.get(key), values[row]);
  });
}

/** A row for each date, from a row for each date and series. */
export function pivot(table: Table, { series, keys, values, common, prefixed }: PivotPlan, log: Log): Table {
  const { frequency, periods } = table.dates as Dates;
  const dates = sortedDistinct(periods);
  const names = [...new Set(keys)];
  requireTableFits(log.source, dates.length, names.length * values.length + common.length);
  const rowOfDate = new Map(Array.from(dates, (period, row) => [period, row]));
  const origins = new Map(names.map((name) => [name, new Int32Array(dates.length).fill(-1)]));
  const anyOrigin = new Int32Array(dates.length);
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
    anyOrigin[target] = row;
  });
  for (const fault of [...faults.values()].slice(0, 3))
    warn(log, "series-repeated", `${fault?.problem} It was left empty.`, fault?.remedy);

  const named = (columns: readonly Column[]): string => quoteList(columns.map(({ name }) => name));
  const once = common.length > 0 ? `; ${named(common)} kept once` : "";
  log.report.layout = `${log.report.layout ?? "long"}, with series in ${named(series)} and values in ${named(values)}${once}`;
  const used = new Set(
    [...series, ...values, ...common].map(({ name }) => name).concat(log.report.dates?.columns ?? []),
  );
  reportLeftOut(
    log,
    table.columns.map(({ name }) => name).filter((name) => !used.has(name)),
  );

  const widened = values.flatMap((column) =>
    [...origins].map(([key, rows]): Column => {
      const name = prefixed ? `${column.name}_${key}` : key || column.name;
      const fault = faults.get(key);
      return fault ? { name, values: Array(dates.length).fill(""), fault } : { ...takeValues(column, rows), name };
    }),
  );
  return {
    ...table,
    columns: [...widened, ...common.map((column) => takeValues(column, anyOrigin))],
    rows: dates.length,
    dates: { frequency, periods: dates },
    place: (row) => formatPeriod(frequency, dates[row]),
  };
}
