import { formatPeriod, quote } from "@shockwise/core";
import { daysOfPeriod } from "@shockwise/core/internal";
import { countMissing, type Log, reportUnread, warn } from "../../report";
import type { Column, Table } from "../../table";
import { Cursor } from "../cursor";
import { brokenStata, readStataLayout, type StataLayout, type StataVariable } from "./layout";

/** The first value of each type that stands for a missing one: `.`, which `.a` to `.z` follow. */
const firstMissing = { byte: 101, int: 32_741, long: 2_147_483_621, float: 2 ** 127, double: 2 ** 1023 };
const readers = {
  byte: "getInt8",
  int: "getInt16",
  long: "getInt32",
  float: "getFloat32",
  double: "getFloat64",
} as const;

const dayOf1960 = -3653;
const day = (from1960: number): string => formatPeriod("daily", dayOf1960 + Math.floor(from1960));

/** Stata's year has 52 weeks, of which the first starts on 1 January. */
function week(from1960: number): string {
  const years = Math.floor(from1960 / 52);
  const [newYear] = daysOfPeriod({ frequency: "annual", period: 1960 + years });
  return formatPeriod("daily", newYear + 7 * (from1960 - 52 * years));
}

/** For each date format, how to write a value, and about how many values make a year. */
const dateFormats: Record<string, [write: (value: number) => string, perYear: number]> = {
  c: [(milliseconds) => day(milliseconds / 86_400_000), 3.2e10],
  d: [day, 366],
  w: [week, 52],
  m: [(months) => formatPeriod("monthly", 12 * 1960 + months), 12],
  q: [(quarters) => formatPeriod("quarterly", 4 * 1960 + quarters), 4],
  h: [(halves) => formatPeriod("semiannual", 2 * 1960 + halves), 2],
};

function withDates(name: string, values: Float64Array, format: string, log: Log): Column {
  if (/^%-?tb/.test(format)) {
    const message = `Column ${quote(name)} of ${log.source} counts business days (${format}), whose calendar is not in the file. It was read as a counter of time, and not as dates.`;
    warn(log, "dates-not-read", message, "For dates, save a column made by dofb() with the format %td.");
  }
  if (/^%-?t[bg]/.test(format)) return { name, values, countsTime: true };
  const unit = /^%-?(?:t([cCdwmqhy])|(d))/.exec(format)?.slice(1).find(Boolean)?.toLowerCase();
  if (unit === undefined) return { name, values };
  if (unit === "y") return { name, values, holdsDates: true };
  const [write, perYear] = dateFormats[unit];
  const text = (value: number): string => (Math.abs(value / perYear) < 1900 ? write(Math.floor(value)) : String(value));
  return { name, values: Array.from(values, (value) => (Number.isNaN(value) ? "" : text(value))), holdsDates: true };
}

/** Long strings by their variable and row, to which the cells refer. */
function readLongStrings(cursor: Cursor, { release, longStrings = 0 }: StataLayout): Map<string, string> {
  const strings = new Map<string, string>();
  cursor.at = longStrings;
  cursor.expect("<strls>");
  while (cursor.text(3) === "GSO") {
    const key = `${cursor.whole(4)} ${cursor.whole(release === 117 ? 4 : 8)}`;
    cursor.take(1);
    strings.set(key, cursor.text(cursor.whole(4)));
  }
  return strings;
}

export function readStata(bytes: Uint8Array, log: Log): Table {
  const layout = readStataLayout(bytes, log.source);
  const { release, littleEndian, rows, variables, data } = layout;
  const rowBytes = variables.reduce((sum, variable) => sum + variable.bytes, 0);
  if (data + rows * rowBytes > bytes.length) throw brokenStata(log.source, "it ends too soon");
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const cursor = new Cursor(bytes, (reason) => brokenStata(log.source, reason), littleEndian);
  if (release >= 117) {
    cursor.at = data + rows * rowBytes;
    cursor.expect("</data>");
  }
  const longStrings = variables.some(({ type }) => type === "strL") ? readLongStrings(cursor, layout) : undefined;
  const variableBytes = release === 117 ? 4 : release % 2 === 0 ? 2 : 3;

  function readVariable({ name, type, bytes: size, format }: StataVariable, start: number): Column | undefined {
    if (type === "alias") return undefined;
    if (type === "str" || type === "strL") {
      const values = Array.from({ length: rows }, (_, row) => {
        cursor.at = start + row * rowBytes;
        if (type === "str") return cursor.text(size).trim();
        return longStrings?.get(`${cursor.whole(variableBytes)} ${cursor.whole(8 - variableBytes)}`) ?? "";
      });
      return { name, values };
    }
    const values = new Float64Array(rows);
    let missing = 0;
    for (let row = 0; row < rows; row++) {
      const value = view[readers[type]](start + row * rowBytes, littleEndian);
      values[row] = value < firstMissing[type] ? value : Number.NaN;
      if (Number.isNaN(values[row])) missing++;
    }
    countMissing(log, ".", missing);
    return withDates(name, values, format, log);
  }

  let end = data;
  const columns = variables.flatMap((variable) => {
    end += variable.bytes;
    return readVariable(variable, end - variable.bytes) ?? [];
  });
  // An alias only points to a variable of another frame.
  reportUnread(
    log,
    variables.filter(({ type }) => type === "alias").map(({ name }) => name),
  );
  return { columns, rows, place: (row) => `row ${row + 1}` };
}
