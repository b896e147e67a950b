import type { Result } from "@shockwise/core";
import { verdictHeadings } from "../cautions";
import { type Outline, outlineOf } from "../outline";
import { arrayTable } from "../tables/array-table";
import { pageLimits, type Table } from "../tables/table";
import { plainText } from "../text/plain-text";
import { latexTable, mostRows } from "./latex-table";

export { latexTable };

const mostColumns = 11;

export function isPrintable(table: Table): boolean {
  return !table.cut && table.rows.length <= mostRows && table.columns.length <= mostColumns;
}

/** Each may be copied out alone, so each table of estimates says if they cannot be trusted. */
export function allTables({ estimates, headlines, others, tests, statistics, details, cautions }: Outline): Table[] {
  const cautioned = (table: Table): Table => ({ ...table, notes: [...table.notes, ...cautions] });
  const tabulate = (exhibits: Outline["others"]) =>
    exhibits.map((exhibit) => cautioned(arrayTable(exhibit, pageLimits)));
  return [
    ...estimates.map(cautioned),
    ...tabulate([...headlines, ...others]),
    ...tests,
    ...statistics,
    ...tabulate(details),
  ];
}

/** Every table that fits on a page, to `\input` in a document that loads booktabs. A weak verdict stands under each. */
export function toLatex(result: Result): string {
  const outline = outlineOf(result, pageLimits);
  const tables = allTables(outline);
  const { verdict, warnings } = result;
  const comments = [
    outline.title,
    outline.subtitle,
    ...(verdict ? [`${verdictHeadings[verdict.status]}. ${verdict.summary}`] : []),
    ...warnings.map(({ code, message }) => `Warning (${code}): ${message}`),
    ...tables.filter((table) => !isPrintable(table)).map((table) => `Too large to print: ${table.title}`),
    "Needs \\usepackage{booktabs}.",
  ];
  // TeX reads ^^M as the end of a line, which would end the comment.
  const preamble = comments.filter(Boolean).map((comment) => `% ${plainText(comment).replace(/\^(?=\^)/g, "^ ")}\n`);
  // LaTeX holds only so many floats in waiting.
  const floats = tables
    .filter(isPrintable)
    .map((table, i) => (i > 0 && i % 16 === 0 ? "\\clearpage\n" : "") + latexTable(table));
  return [preamble.join(""), ...floats].join("\n");
}
