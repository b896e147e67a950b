import { isDateHeading } from "../../dates/names";
import type { Column } from "../../table";
import { dayText } from "../moments";
import { type StoredObject, splitMatrix } from "./objects";

/** MATLAB's datenum of 1 January 1970. */
const dayOf1970 = 719_529;

function withDates(column: Column, path: string): Column {
  const { values } = column;
  const isNamedSo = isDateHeading(path.slice(path.lastIndexOf(".") + 1)) || /date/i.test(path);
  if (!isNamedSo || Array.isArray(values) || !values.every((day) => day > 600_000 && day < 800_000)) return column;
  return { ...column, values: Array.from(values, (day) => dayText(day - dayOf1970 + 1e-6)), holdsDates: true };
}

/** A matrix of numbers or of text. One row is taken for a vector, as it is in MATLAB. */
export function matrixObject(name: string, values: Column["values"], height: number): StoredObject {
  const rows = height === 1 ? values.length : height;
  const width = rows === 0 ? 0 : values.length / rows;
  return {
    name,
    rows,
    width,
    isBare: width > 1,
    isInside: name.includes("."),
    labels: width === 1 && Array.isArray(values) ? values : undefined,
    columns: () => splitMatrix({ name, values }, rows, width).map((column) => withDates(column, name)),
  };
}

/** The rows of a matrix of characters, which is stored column by column. */
export function textRows(codes: ArrayLike<number>, rows: number): string[] {
  const texts: string[] = Array(Math.min(rows, codes.length)).fill("");
  for (let i = 0; i < codes.length; i++) texts[i % rows] += String.fromCharCode(codes[i]);
  return texts.map((text) => text.replaceAll("\0", "").trim());
}
