import type { Result } from "@shockwise/core";
import { verdictHeadings } from "../cautions";
import type { Drawings } from "../figures/drawn-figure";
import { type Exhibit, outlineOf, recordsOf, warningMessage } from "../outline";
import { arrayTable } from "../tables/array-table";
import { notesOf, pageLimits, type Table } from "../tables/table";
import { plainText } from "../text/plain-text";

const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

function escapeMarkdown(text: string): string {
  return plainText(text)
    .trim()
    .replace(/[\\`*_[\]|~$#@]|:(?=\/\/)|(?<=www)\.|^[-+=]|(?<=^\d+)[.)](?= |$)/g, "\\$&")
    .replace(/[&<>]/g, (found) => entities[found]);
}

function list(items: readonly string[]): string {
  return items.map((item) => `- ${item}`).join("\n");
}

function tableBlocks(table: Table): string[] {
  const line = (cells: string[]) => `| ${cells.join(" | ")} |`;
  const lines = [
    line(table.columns.map((column) => escapeMarkdown(column.heading))),
    line(table.columns.map((column) => (column.numeric ? "--:" : ":--"))),
    ...table.rows.map(({ cells }) =>
      line(cells.map((cell, i) => (table.columns[i].numeric ? cell.replaceAll("*", "\\*") : escapeMarkdown(cell)))),
    ),
  ];
  const notes = [...(table.spanner ? [`Columns: ${table.spanner}.`] : []), ...notesOf(table)];
  return [`## ${escapeMarkdown(table.title)}`, lines.join("\n"), ...notes.map(escapeMarkdown)];
}

/** One table with its title and notes. */
export function markdownTable(table: Table): string {
  return `${tableBlocks(table)
    .with(0, `**${escapeMarkdown(table.title)}**`)
    .join("\n\n")}\n`;
}

function exhibitBlocks(exhibit: Exhibit, drawings: Drawings): string[] {
  const drawing = drawings.get(exhibit.key);
  if (!drawing) return tableBlocks(arrayTable(exhibit, pageLimits));
  return [
    `## ${escapeMarkdown(exhibit.title)}`,
    ...drawing.figures.flatMap(({ name, title }) => [
      title === exhibit.title ? "" : `### ${escapeMarkdown(title)}`,
      `![${escapeMarkdown(title)}](figures/${name}.svg)`,
    ]),
    ...[exhibit.array.description ?? "", ...drawing.omissions].map(escapeMarkdown),
    `All values are in \`tables/${exhibit.file}.csv\`.`,
  ];
}

/** The report, with a link in place of the table of each array that has been drawn. */
export function markdownPage(result: Result, drawings: Drawings): string {
  const { title, subtitle, estimates, headlines, others, tests, statistics, details } = outlineOf(result, pageLimits);
  const { verdict, warnings, notes = [] } = result;
  const section = (name: string, items: string[]) => (items.length > 0 ? [`## ${name}`, list(items)] : []);
  const warningItems = warnings.map((warning) => {
    const text = `${warningMessage(warning, verdict)} ${warning.remedy ?? ""}`;
    return `**${escapeMarkdown(warning.code)}**: ${escapeMarkdown(text)}`;
  });
  const blocks = [
    `# ${escapeMarkdown(title)}`,
    escapeMarkdown(subtitle),
    verdict ? `**${verdictHeadings[verdict.status]}.** ${escapeMarkdown(verdict.summary)}` : "",
    list((verdict?.evidence ?? []).map(escapeMarkdown)),
    ...section("Warnings", warningItems),
    ...estimates.flatMap(tableBlocks),
    ...[...headlines, ...others].flatMap((exhibit) => exhibitBlocks(exhibit, drawings)),
    ...[...tests, ...statistics].flatMap(tableBlocks),
    ...details.flatMap((exhibit) => exhibitBlocks(exhibit, drawings)),
    ...section("Notes", notes.map(escapeMarkdown)),
    ...recordsOf(result).flatMap((record) =>
      section(
        record.title,
        record.entries.map((entry) => escapeMarkdown(entry.join(": "))),
      ),
    ),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

/** The whole report in GitHub's Markdown, with every array as a table. */
export function toMarkdown(result: Result): string {
  return markdownPage(result, new Map());
}
