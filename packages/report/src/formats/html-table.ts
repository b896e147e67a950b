import { notesOf, stubCount, type Table } from "../tables/table";
import { escapeMarkup, withMinusSigns } from "../text/markup";

export function htmlNotes(notes: readonly string[]): string {
  return notes.map((note) => `<p class="note">${escapeMarkup(note)}</p>`).join("");
}

/** A table and its notes, without its title. One that is wider than the page scrolls by itself. */
export function htmlTable(table: Table): string {
  const stubs = stubCount(table);
  const spanner = table.spanner
    ? `<tr><td colspan="${stubs}"></td><th class="spanner" colspan="${table.columns.length - stubs}">${escapeMarkup(table.spanner)}</th></tr>`
    : "";
  const headings = table.columns.map(
    ({ heading, numeric }) => `<th scope="col"${numeric ? ' class="number"' : ""}>${escapeMarkup(heading)}</th>`,
  );
  const cell = (text: string, i: number) => {
    if (table.columns[i].numeric) return `<td class="number">${escapeMarkup(withMinusSigns(text))}</td>`;
    return i < stubs && text ? `<th scope="row">${escapeMarkup(text)}</th>` : `<td>${escapeMarkup(text)}</td>`;
  };
  const rows = table.rows.map(
    (row) => `<tr${row.secondary ? ' class="secondary"' : ""}>${row.cells.map(cell).join("")}</tr>`,
  );
  return `<div class="scroll" tabindex="0"><table aria-label="${escapeMarkup(table.title)}">
<thead>${spanner}<tr>${headings.join("")}</tr></thead>
<tbody>${rows.join("\n")}</tbody>
</table></div>${htmlNotes(notesOf(table))}`;
}
