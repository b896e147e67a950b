import { plainText } from "../text/plain-text";

export type Cell = string | number | null | undefined;

export function csvCell(cell: Cell): string {
  if (typeof cell !== "string") return Number.isNaN(cell) ? "" : String(cell ?? "");
  // A leading apostrophe stops a spreadsheet from running the text as a formula.
  const text = plainText(cell).replace(/^(?![+-][\d.]+$)\s*[=+\-@]/, "'$&");
  return /[",;]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvText(header: readonly string[], rows: readonly (readonly Cell[])[]): string {
  return [header, ...rows].map((row) => `${row.map(csvCell).join(",")}\n`).join("");
}
