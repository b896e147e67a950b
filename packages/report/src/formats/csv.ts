import type { LabelledArray, Result } from "@shockwise/core";
import { flatten } from "../flat-array";
import { exhibitsOf } from "../outline";
import { extraFields, fieldOf } from "../tables/parameters";
import { plainText } from "../text/plain-text";
import { percent } from "../text/words";

type Cell = string | number | null | undefined;

function csvCell(cell: Cell): string {
  if (typeof cell !== "string") return Number.isNaN(cell) ? "" : String(cell ?? "");
  // A leading apostrophe stops a spreadsheet from running the text as a formula.
  const text = plainText(cell).replace(/^(?![+-][\d.]+$)\s*[=+\-@]/, "'$&");
  return /[",;]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function csv(header: readonly string[], rows: readonly Cell[][]): string {
  return [header, ...rows].map((row) => `${row.map(csvCell).join(",")}\n`).join("");
}

/** One row for each combination of labels. */
function arrayCsv(array: LabelledArray): string {
  const { dims, values, stdErrors, bands } = flatten(array);
  const parts = [{ name: "value", numbers: values }, ...(stdErrors ? [{ name: "stdError", numbers: stdErrors }] : [])];
  for (const { level, lower, upper } of bands.toReversed()) {
    const suffix = percent(level).slice(0, -1);
    parts.push({ name: `lower${suffix}`, numbers: lower }, { name: `upper${suffix}`, numbers: upper });
  }
  const labels = dims.map((dim) => dim.labels.map(csvCell));
  const lines = Array.from(values, (_, i) => {
    const names = dims.map(({ stride }, d) => labels[d][Math.floor(i / stride) % labels[d].length]);
    return `${names.join(",")},${parts.map(({ numbers }) => csvCell(numbers[i])).join(",")}\n`;
  });
  return csv([...array.dims, ...parts.map((part) => part.name)], []) + lines.join("");
}

/** Every number of a result at full precision, by file name without extension. Null is an empty cell. */
export function csvTables(result: Result): { name: string; content: string }[] {
  const fields = [
    "name",
    "group",
    "estimate",
    "stdError",
    "lower",
    "upper",
    "pValue",
    ...extraFields(result.parameters),
  ];
  const setRows = (result.confidenceSets ?? []).flatMap(({ parameter, method, level, intervals }) => {
    const ends = intervals.map(({ lower = -Infinity, upper = Infinity }): Cell[] => [lower, upper]);
    return (ends.length > 0 ? ends : [[null, null]]).map((pair) => [parameter, method, level, ...pair]);
  });
  const testRows = result.tests.map(({ name, subject, statistic, distribution, df, pValue, hypothesis, note }) => {
    return [name, subject, statistic, distribution, df?.join(" "), pValue, hypothesis, note];
  });
  const tables: [name: string, header: string[], rows: Cell[][]][] = [
    ["confidence-sets", ["parameter", "method", "level", "lower", "upper"], setRows],
    ["parameters", fields, result.parameters.map((parameter) => fields.map((field) => fieldOf(parameter, field)))],
    ["tests", ["name", "subject", "statistic", "distribution", "df", "pValue", "hypothesis", "note"], testRows],
    ["statistics", ["name", "value"], Object.entries(result.statistics)],
  ];
  return [
    ...tables.flatMap(([name, header, rows]) => (rows.length > 0 ? { name, content: csv(header, rows) } : [])),
    ...exhibitsOf(result).map(({ file, array }) => ({ name: file, content: arrayCsv(array) })),
  ];
}
