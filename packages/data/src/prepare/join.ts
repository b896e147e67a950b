import { type Dates, InputError } from "@shockwise/core";
import { requireTableFits } from "../limits";
import { type Log, warn } from "../report";
import { sortedDistinct, type Table, takeValues } from "../table";
import { lowestFrequency } from "./aggregate";
import { requireDistinctDates } from "./lags";

function datesToJoin(tables: readonly Table[], logs: readonly Log[]): Dates[] {
  const all = tables.map(({ dates }, i) => {
    if (!dates)
      throw new InputError(
        `${logs[i].source} has no dates, so it cannot be joined to another file.`,
        "Name its column of dates with --data.date.",
        { option: "data.date" },
      );
    requireDistinctDates(dates, logs[i].source, "it cannot be joined to another file");
    return dates;
  });
  const weekday = ({ frequency, periods }: Dates): number =>
    frequency === "weekly" ? ((periods[periods.length >> 1] % 7) + 7) % 7 : 0;
  const other = all.findIndex((dates) => dates.frequency !== all[0].frequency || weekday(dates) !== weekday(all[0]));
  if (other < 0) return all;
  const [a, b] = [all[0].frequency, all[other].frequency];
  throw new InputError(
    a === b
      ? `${logs[0].source} and ${logs[other].source} date their weeks by different days.`
      : `${logs[0].source} is ${a}, but ${logs[other].source} is ${b}.`,
    `Bring them to one frequency with --data.frequency ${lowestFrequency(all.map(({ frequency }) => frequency))}, which takes means unless --data.aggregate says otherwise.`,
    { option: "data.frequency" },
  );
}

/** Gives a name that several files use the number of its file: `value_1`, `value_2`. */
export function separateNames(tables: readonly Table[], logs: readonly Log[]): Table[] {
  const uses = new Map<string, number>();
  for (const { name } of tables.flatMap(({ columns }) => columns)) uses.set(name, (uses.get(name) ?? 0) + 1);
  return tables.map((table, i) => {
    const shared = table.columns.filter(({ name }) => uses.get(name) !== 1);
    const columns = table.columns.map((column) => {
      if (uses.get(column.name) === 1) return column;
      let name = `${column.name}_${i + 1}`;
      while (uses.has(name)) name += "_";
      return { ...column, name };
    });
    if (shared.length > 0 && i > 0) {
      warn(
        logs[i],
        "columns-renamed",
        `Names that ${logs[i].source} shares with another file end in the file's number, as in _${i + 1}.`,
      );
    }
    return { ...table, columns };
  });
}

/** A row for every date that any table has. */
export function joinByDate(tables: readonly Table[], logs: readonly Log[]): Table {
  if (tables.length === 1) return tables[0];
  const all = datesToJoin(tables, logs);
  const periods = sortedDistinct(Int32Array.from(all.flatMap((dates) => Array.from(dates.periods))));
  requireTableFits(
    "The joined data",
    periods.length,
    tables.reduce((sum, { columns }) => sum + columns.length, 0),
  );
  const columns = tables.flatMap((table, i) => {
    const rowOf = new Map(Array.from(all[i].periods, (period, row) => [period, row]));
    const rows = periods.map((period) => rowOf.get(period) ?? -1);
    return table.columns.map((column) => takeValues(column, rows));
  });
  return {
    columns,
    rows: periods.length,
    dates: { frequency: all[0].frequency, periods },
    place: (row) => `row ${row + 1}`,
  };
}
