import { quoteList } from "@shockwise/core";
import { headingOf, parseSubperiod, romanQuarters, type Subperiod } from "../dates/names";
import { holdsYears } from "../dates/parts";
import type { Log } from "../report";
import { type Column, countTo, isNumeric, type Table, takeRows, takeValues } from "../table";

/** The columns of the twelve months or the four quarters, in order, if the table has them all. */
function periodColumns({ columns }: Table): Column[] | undefined {
  const hasOnlyPeriods = (perYear: number): boolean => columns.length <= perYear + 2;
  const periodOf = ({ name }: Column, perYear: 4 | 12): Subperiod | undefined => {
    const number = perYear === 4 && romanQuarters.includes(name) ? romanQuarters.indexOf(name) + 1 : Number(name);
    // Bare numbers, and q1 or m1, may as well be the names of portfolios or of money stocks.
    const isCounted = number >= 1 && perYear === (Number.isNaN(Number(name)) ? 4 : 12) && hasOnlyPeriods(perYear);
    return isCounted ? { perYear, number } : parseSubperiod(name);
  };
  for (const perYear of [12, 4] as const) {
    const found: Column[] = [];
    for (const column of columns) {
      const period = periodOf(column, perYear);
      if (period?.perYear === perYear && period.number <= perYear) found[period.number - 1] = column;
    }
    if (found.filter(Boolean).length === perYear) return found;
  }
  return undefined;
}

/** Turns a row a year, with a column a month or quarter, into one series called `value`. */
export function unfoldYearRows(table: Table, log: Log): Table {
  const periods = periodColumns(table);
  const isYear = (column: Column, j: number): boolean => (j === 0 || !!headingOf(column.name)) && holdsYears(column);
  const year = periods && table.columns.find(isYear);
  if (!periods || !year) return table;

  const perYear = periods.length;
  const origins = countTo(table.rows * perYear).map((i) => Math.floor(i / perYear));
  const fault = periods.find((column) => !isNumeric(column));
  const cellAt = (i: number): number | string => periods[i % perYear].values[origins[i]];
  const values = fault
    ? Array.from(origins, (_, i) => String(cellAt(i)))
    : Float64Array.from(origins, (_, i) => Number(cellAt(i)));
  const dates = Array.from(origins, (row, i) => `${year.values[row]}${perYear === 4 ? "Q" : "M"}${(i % perYear) + 1}`);
  const rest = table.columns.filter((column) => column !== year && !periods.includes(column));
  const labels = rest.filter((column) => !isNumeric(column) && !column.fault);
  const dropped = rest.filter((column) => !labels.includes(column)).map(({ name }) => name);
  log.report.layout = `a row a year, a column a ${perYear === 4 ? "quarter" : "month"}${dropped.length > 0 ? `; ${quoteList(dropped)} left out` : ""}`;

  const unfolded: Table = {
    ...table,
    rows: origins.length,
    columns: [
      { name: "date", values: dates },
      ...labels.map((label) => takeValues(label, origins)),
      { name: "value", values, fault: fault?.fault },
    ],
    place: (row) => table.place(origins[row]),
  };
  // The first year may start late and the last end early.
  const order = countTo(origins.length).sort(
    (a, b) => Number(year.values[origins[a]]) - Number(year.values[origins[b]]) || a - b,
  );
  const isPresent = (i: number): boolean => !Number.isNaN(values[i]);
  const first = order.findIndex(isPresent);
  return first < 0 ? unfolded : takeRows(unfolded, order.subarray(first, order.findLastIndex(isPresent) + 1));
}
