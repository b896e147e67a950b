import { type Column, isNumeric, mostly, type Table, textsOf } from "../table";
import { headingOf, parseSubperiod, romanQuarters } from "./names";

export const holdsYears = (column: Column): boolean =>
  !column.countsTime && mostly(column, (text) => /^(1[5-9]|2[01])\d\d$/.test(text));

/** Counts up to 4 or 12 and starts again. */
function cycles({ values }: Column): boolean {
  const follows = (length: number): boolean =>
    values.length > length &&
    values.every((value, row) => row === 0 || value === (Number(values[row - 1]) % length) + 1);
  return follows(4) || follows(12);
}

function holdsSubperiods(column: Column, isNext: boolean): boolean {
  const heading = headingOf(column.name);
  if (!isNumeric(column)) {
    return mostly(column, (text) => parseSubperiod(text) || ((heading || isNext) && romanQuarters.includes(text)));
  }
  if (heading === "month" || heading === "quarter" || heading === "time") {
    return mostly(column, (text) => /^([1-9]|1[0-2])$/.test(text));
  }
  return (isNext || /^[qm]$/i.test(column.name)) && cycles(column);
}

/** A column of years with those of the period and the day, where the table has them; any other column alone. */
export function findDateParts({ columns }: Table, year: Column): Column[] {
  if (!holdsYears(year)) return [year];
  const next = columns[columns.indexOf(year) + 1];
  const periods = columns.filter((column) => column !== year && holdsSubperiods(column, column === next));
  const period = periods.find((column) => headingOf(column.name) === "month") ?? periods[0];
  if (!period) return [year];
  const day = columns.find((column) => headingOf(column.name) === "day" && isNumeric(column));
  return day ? [year, period, day] : [year, period];
}

/** Separate columns as one text a row. A year that is written once holds until the next. */
export function joinDateParts([yearColumn, periodColumn, dayColumn]: Column[]): string[] {
  const [years, periods, days] = [yearColumn, periodColumn, dayColumn].map((column) => column && textsOf(column));
  const heading = headingOf(periodColumn.name);
  const isQuarter =
    heading === "quarter" || (heading !== "month" && !days && periods.every((text) => !(Number(text) > 4)));
  let year = "";
  return periods.map((text, row) => {
    year = years[row].replace(/\.0+$/, "") || year;
    const named = parseSubperiod(text);
    const number = named?.number ?? (romanQuarters.indexOf(text) + 1 || Number(text));
    if (!number) return `${year} ${text || "?"}`;
    if (days) return `${year}-${number}-${Number(days[row])}`;
    return `${year}${(named ? named.perYear === 4 : isQuarter) ? "Q" : "M"}${number}`;
  });
}
