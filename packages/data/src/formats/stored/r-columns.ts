import type { Column } from "../../table";
import { dayText, momentTexts } from "../moments";
import { type RValue, textOf } from "./r-stream";

export const attribute = (value: RValue | undefined, name: string): RValue | undefined => value?.attributes?.get(name);

export function numbersOf(value: RValue | undefined): Float64Array {
  return value?.cells instanceof Float64Array ? value.cells : new Float64Array();
}

export const inherits = (value: RValue, name: string): boolean => textOf(attribute(value, "class")).includes(name);

/** Decimal years as dates, where a year has 1, 2, 4 or 12 periods. */
function yearTexts(years: Float64Array, perYear: number): string[] | undefined {
  const letter = { 1: "", 2: "H", 4: "Q", 12: "M" }[perYear];
  if (letter === undefined || years.some((year) => year < 1000 || year > 9999)) return undefined;
  return Array.from(years, (year) => {
    const period = Math.floor(year * perYear + 1e-3);
    if (Number.isNaN(period)) return "";
    return `${Math.floor(period / perYear)}${letter && `${letter}${(period % perYear) + 1}`}`;
  });
}

/** bit64 keeps each integer in the bytes of a double, and the lowest stands for a missing one. */
function wideIntegers(cells: Float64Array): Float64Array {
  const integers = new BigInt64Array(cells.buffer, cells.byteOffset, cells.length);
  return Float64Array.from(integers, (x) => (x === -(2n ** 63n) ? Number.NaN : Number(x)));
}

/** A vector as its class says to read it. */
export function vectorColumn(name: string, value: RValue): Column | undefined {
  const { cells } = value;
  if (!cells || Array.isArray(cells)) return cells && { name, values: cells.map((cell) => cell.trim()) };
  const dates = (values?: string[]): Column => (values ? { name, values, holdsDates: true } : { name, values: cells });
  if (inherits(value, "factor")) {
    const levels = textOf(attribute(value, "levels"));
    return { name, values: Array.from(cells, (code) => levels[code - 1] ?? ""), isCategory: true };
  }
  if (inherits(value, "Date")) return dates(Array.from(cells, dayText));
  if (inherits(value, "POSIXct")) {
    return dates(
      momentTexts(
        cells.map((seconds) => 1000 * seconds),
        textOf(attribute(value, "tzone"))[0],
      ),
    );
  }
  if (inherits(value, "yearmon") || inherits(value, "yearqtr"))
    return dates(yearTexts(cells, inherits(value, "yearmon") ? 12 : 4));
  return { name, values: inherits(value, "integer64") ? wideIntegers(cells) : cells };
}

/** The times of a `ts`, `zoo` or `xts` series. */
export function timeColumn(value: RValue, rows: number): Column | undefined {
  const [start, , perYear] = numbersOf(attribute(value, "tsp"));
  if (perYear !== undefined) {
    const times = new Float64Array(rows).map((_, row) => start + row / perYear);
    const dates = yearTexts(times, perYear);
    return dates
      ? { name: "date", values: dates, holdsDates: true }
      : { name: "time", values: times, countsTime: true };
  }
  const index = attribute(value, "index");
  if (index?.cells?.length !== rows) return undefined;
  // xts counts seconds whatever the class of its index, and its older versions keep the zone outside the index.
  const zone = textOf(attribute(index, "tzone") ?? attribute(value, "tzone") ?? attribute(value, ".indexTZ"))[0];
  if (inherits(value, "xts")) {
    return {
      name: "date",
      values: momentTexts(
        numbersOf(index).map((seconds) => 1000 * seconds),
        zone,
      ),
      holdsDates: true,
    };
  }
  const column = vectorColumn("time", index);
  return column?.holdsDates ? { ...column, name: "date" } : column;
}
