import { readFileSync } from "node:fs";
import { rowLabel } from "@shockwise/core";
import { loadData } from "../src";

/** A file as plain data: its dates as labels, its columns as lists with null for a missing value. */
export async function read(content, data = undefined, series = undefined) {
  const files = (Array.isArray(content) ? content : [content]).map((each) => ({ content: each }));
  const { frame, files: reports, warnings } = await loadData(files, { data, series });
  const numbers = [...frame.columns].map(([name, values]) => [
    name,
    Array.from(values, (x) => (Number.isNaN(x) ? null : x)),
  ]);
  return {
    frame,
    report: reports[0],
    dates: frame.dates && Array.from(frame.dates.periods, (_, row) => rowLabel(frame, row)),
    columns: Object.fromEntries([...numbers, ...frame.text]),
    codes: warnings.map(({ code }) => code),
    warnings: warnings.map(({ message, remedy }) => `${message} ${remedy}`).join("\n"),
  };
}

export const lines = (...rows) => `${rows.flat().join("\n")}\n`;
export const pad = (value) => String(value).padStart(2, "0");
export const file = (name) => readFileSync(new URL(`files/${name}`, import.meta.url));
