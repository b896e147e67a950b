import type { Result } from "@shockwise/core";
import { type Outline, outlineOf, verdictHeadings } from "../outline";
import { arrayTable } from "../tables/array-table";
import { notesOf, pageLimits, stubCount, type Table } from "../tables/table";
import { escapeLatex } from "../text/latex-escape";
import { plainText } from "../text/plain-text";

/** What fits on one page. */
const mostRows = 44;
const mostColumns = 11;

function numberCell(cell: string): string {
  if (!/[\d∞]/.test(cell)) return escapeLatex(cell);
  const math = cell
    .replace(/e(-?\d+)/g, "\\times10^{$1}")
    .replaceAll("∞", "\\infty")
    .replaceAll("∪", "\\cup")
    .replaceAll("%", "\\%")
    .replaceAll("<", "{<}")
    .replaceAll("–", "\\mbox{--}");
  return `$${math}$`;
}

function spannerLines(table: Table): string[] {
  const stubs = stubCount(table);
  const last = table.columns.length;
  if (!table.spanner || last === stubs) return [];
  return [
    `${"& ".repeat(stubs)}\\multicolumn{${last - stubs}}{c}{${escapeLatex(table.spanner)}} \\\\`,
    `\\cmidrule(l){${stubs + 1}-${last}}`,
  ];
}

/** A floating table that needs only the booktabs package. */
export function latexTable(table: Table): string {
  const line = (cells: string[]) => `${cells.join(" & ")} \\\\`;
  const notes = notesOf(table).map(escapeLatex).join(" ");
  return [
    "\\begin{table}[htbp]",
    table.columns.length > 6 || table.rows.length > 36 ? "\\centering\\footnotesize" : "\\centering",
    `\\caption{${escapeLatex(table.title)}}`,
    "\\smallskip",
    `\\begin{tabular}{${table.columns.map((column) => (column.numeric ? "r" : "l")).join("")}}`,
    "\\toprule",
    ...spannerLines(table),
    line(table.columns.map((column) => escapeLatex(column.heading))),
    "\\midrule",
    ...table.rows.map(({ cells }) =>
      line(cells.map((cell, i) => (table.columns[i].numeric ? numberCell(cell) : escapeLatex(cell)))),
    ),
    "\\bottomrule",
    "\\end{tabular}",
    ...(notes ? [`\\par\\smallskip\\parbox{0.9\\linewidth}{\\centering\\footnotesize ${notes}}`] : []),
    "\\end{table}",
    "",
  ].join("\n");
}

export function isPrintable(table: Table): boolean {
  return !table.cut && table.rows.length <= mostRows && table.columns.length <= mostColumns;
}

export function allTables({ estimates, headlines, others, tests, statistics, details }: Outline): Table[] {
  const tabulate = (exhibits: Outline["others"]) => exhibits.map((exhibit) => arrayTable(exhibit, pageLimits));
  return [...estimates, ...tabulate([...headlines, ...others]), ...tests, ...statistics, ...tabulate(details)];
}

/** Every table that fits on a page, to `\input` in a document that loads booktabs. Comments give the verdict. */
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
