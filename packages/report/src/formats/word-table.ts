import { notesOf, type Table } from "../tables/table";
import { escapeMarkup, withMinusSigns } from "../text/markup";

const font = "font-family:'Times New Roman',serif";
const rule = (side: string, points: number) => `border-${side}:${points}pt solid #000`;

/** A page with one table. Word keeps only the styles that stand on each cell, so all stand there. */
export function wordTable(table: Table): string {
  const { columns, rows, title } = table;
  const line = (tag: string, cells: readonly string[], borders: readonly string[], isSecondary = false) => {
    const written = cells.map((text, j) => {
      const { numeric } = columns[j];
      const layout = [
        `padding:${isSecondary ? 0 : 3}pt 6pt 1pt`,
        `text-align:${numeric ? "center" : "left"}`,
        "vertical-align:top",
      ];
      const style = [
        font,
        "font-size:11pt",
        "font-weight:normal",
        ...layout,
        ...(numeric && tag === "td" ? ["white-space:nowrap"] : []),
        ...borders,
      ];
      return `<${tag} style="${style.join(";")}">${escapeMarkup(numeric && tag === "td" ? withMinusSigns(text) : text)}</${tag}>`;
    });
    return `<tr>${written.join("")}</tr>`;
  };
  const body = rows.map(({ cells, secondary, startsFooter }, i) =>
    line(
      "td",
      cells,
      [...(startsFooter ? [rule("top", 0.5)] : []), ...(i === rows.length - 1 ? [rule("bottom", 1)] : [])],
      secondary,
    ),
  );
  const head = line(
    "th",
    columns.map(({ heading }) => heading),
    [rule("top", 1), rule("bottom", 0.5)],
  );
  return `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><title>${escapeMarkup(title)}</title></head>
<body>
<p style="${font};font-size:11pt;font-weight:bold">${escapeMarkup(title)}</p>
<table style="border-collapse:collapse">
<thead>${head}</thead>
<tbody>
${body.join("\n")}
</tbody>
</table>
<p style="${font};font-size:9pt;max-width:468pt">${notesOf(table).map(escapeMarkup).join(" ")}</p>
</body>
</html>
`;
}
