import type { Result, Verdict } from "@shockwise/core";
import { verdictHeadings } from "../cautions";
import type { Drawing, Drawings } from "../figures/drawn-figure";
import { type Entry, type Exhibit, outlineOf, recordsOf, warningMessage } from "../outline";
import { arrayTable } from "../tables/array-table";
import { pageLimits, type Table } from "../tables/table";
import { testTables } from "../tables/tests";
import { escapeMarkup } from "../text/markup";
import { htmlNotes, htmlTable } from "./html-table";
import { pageStyle } from "./page-style";

function list(items: readonly string[] = []): string {
  return items.length > 0 ? `<ul>${items.map((item) => `<li>${escapeMarkup(item)}</li>`).join("")}</ul>` : "";
}

function section(title: string, content: string): string {
  return content && `<section><h2>${escapeMarkup(title)}</h2>\n${content}</section>`;
}

function folded(title: string, content: string): string {
  return `<details><summary>${escapeMarkup(title)}</summary>\n${content}</details>`;
}

function banner({ status, summary, evidence }: Verdict): string {
  const text = `<h2>${verdictHeadings[status]}</h2><p>${escapeMarkup(summary)}</p>${list(evidence)}`;
  return `<section class="verdict ${escapeMarkup(status)}">${text}</section>`;
}

function warningBlocks({ warnings, verdict }: Result): string {
  const blocks = warnings.map((warning) => {
    const message = `<p><code>${escapeMarkup(warning.code)}</code> ${escapeMarkup(warningMessage(warning, verdict))}</p>`;
    const remedy = warning.remedy ? `<p><em>What to do:</em> ${escapeMarkup(warning.remedy)}</p>` : "";
    return `<div class="warning">${message}${remedy}</div>`;
  });
  return blocks.join("\n");
}

function figureBlocks(exhibit: Exhibit, { figures, omissions }: Drawing): string {
  const blocks = figures.map(({ title, svg, width }) => {
    const caption = title === exhibit.title ? "" : `<figcaption>${escapeMarkup(title)}</figcaption>`;
    return `<figure style="--width:${width}px">${caption}<div class="scroll" tabindex="0">${svg}</div></figure>`;
  });
  const notes = exhibit.array.description ? [exhibit.array.description] : [];
  if (omissions.length > 0) notes.push(`${omissions.join(" ")} All values are in tables/${exhibit.file}.csv.`);
  return blocks.join("\n") + htmlNotes(notes);
}

function definitions(entries: readonly Entry[]): string {
  return `<dl>${entries.map(([name, value]) => `<dt>${escapeMarkup(name)}</dt><dd>${escapeMarkup(value)}</dd>`).join("")}</dl>`;
}

export function htmlPage(result: Result, drawings: Drawings): string {
  const { title, subtitle, estimates, headlines, others, statistics, details } = outlineOf(result, pageLimits);
  const [tests, furtherTests] = [undefined, "detail"].map((prominence) =>
    testTables({ ...result, tests: result.tests.filter((test) => test.prominence === prominence) }, pageLimits),
  );
  const tableSection = (table: Table) => section(table.title, htmlTable(table));
  const show = (exhibit: Exhibit) => {
    const drawing = drawings.get(exhibit.key);
    const table = arrayTable(exhibit, pageLimits);
    if (!drawing) return htmlTable(table);
    const values = table.cut ? "" : `<div class="values">${folded("Values", htmlTable(table))}</div>`;
    return figureBlocks(exhibit, drawing) + values;
  };
  const body = [
    `<header><h1>${escapeMarkup(title)}</h1>${subtitle && `<p>${escapeMarkup(subtitle)}</p>`}</header>`,
    result.verdict ? banner(result.verdict) : "",
    section("Warnings", warningBlocks(result)),
    ...estimates.map(tableSection),
    ...[...headlines, ...others].map((exhibit) => section(exhibit.title, show(exhibit))),
    ...[...tests, ...statistics].map(tableSection),
    section(
      "Details",
      [
        ...furtherTests.map((table) => folded("Further tests", htmlTable(table))),
        ...details.map((exhibit) => folded(exhibit.title, show(exhibit))),
      ].join("\n"),
    ),
    section("Notes", list(result.notes)),
    `<footer>${recordsOf(result)
      .map((record) => folded(record.title, definitions(record.entries)))
      .join("\n")}</footer>`,
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeMarkup(title)}</title>
<style>${pageStyle}</style>
</head>
<body>
<main>
${body.filter(Boolean).join("\n")}
</main>
</body>
</html>
`;
}
