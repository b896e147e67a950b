import { notesOf, stubCount, type Table } from "../tables/table";
import { escapeLatex } from "../text/latex-escape";

/** What fits on one page. */
export const mostRows = 44;

function numberCell(cell: string): string {
  if (!/[\d∞]/.test(cell)) return escapeLatex(cell);
  const [stars] = /\**$/.exec(cell) ?? [""];
  const math = cell
    .slice(0, cell.length - stars.length)
    .replace(/e(-?\d+)/g, "\\times10^{$1}")
    .replaceAll("∞", "\\infty")
    .replaceAll("∪", "\\cup")
    .replaceAll("%", "\\%")
    .replaceAll("<", "{<}")
    .replace(/(?<=\d),(?=\d)/g, "{,}")
    .replaceAll("–", "\\mbox{--}");
  // Stars take no room, so that the digits stay over those of the error.
  return `$${math}$${stars && `\\rlap{$^{${stars}}$}`}`;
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

/** About how many characters of the normal size fit across a page. */
const pageCharacters = 76;

/** Columns of text share what a page has, if they would not fit it unbroken. */
function layOutColumns({ columns, rows, centred }: Table): { spec: string; isWide: boolean } {
  const lengths = columns.map(
    ({ heading }, j) => rows.reduce((most, { cells }) => Math.max(most, cells[j].length), heading.length) + 2,
  );
  const total = lengths.reduce((sum, length) => sum + length, 0);
  const weights = lengths.map((length) => Math.min(length, 30));
  const room = (0.98 - 0.036 * columns.length) / weights.reduce((sum, weight) => sum + weight, 0);
  const specs = columns.map(({ numeric, wraps }, j) => {
    if (numeric) return centred ? "c" : "r";
    return wraps && total > 1.2 * pageCharacters ? `p{${(room * weights[j]).toFixed(3)}\\linewidth}` : "l";
  });
  return { spec: specs.join(""), isWide: columns.length > 6 || total > pageCharacters };
}

/** A floating table that needs only booktabs. One that is longer than a page also needs longtable, and says so. */
export function latexTable(table: Table): string {
  const { spec, isWide } = layOutColumns(table);
  const line = (cells: string[]) => `${cells.join(" & ")} \\\\`;
  const notes = notesOf(table).map(escapeLatex).join(" ");
  const caption = `\\caption{${escapeLatex(table.title)}}`;
  const head = [
    "\\toprule",
    ...spannerLines(table),
    line(table.columns.map(({ heading }) => escapeLatex(heading))),
    "\\midrule",
  ];
  const body = table.rows.flatMap(({ cells, startsFooter }) => [
    ...(startsFooter ? ["\\midrule"] : []),
    line(cells.map((cell, i) => (table.columns[i].numeric ? numberCell(cell) : escapeLatex(cell)))),
  ]);
  const note = notes ? [`\\par\\smallskip\\parbox{0.9\\linewidth}{\\footnotesize ${notes}}`] : [];
  const lines =
    table.rows.length > mostRows
      ? [
          "% Needs \\usepackage{longtable}.",
          "{\\centering\\footnotesize",
          `\\begin{longtable}{${spec}}`,
          `${caption} \\\\`,
          ...head,
          "\\endfirsthead",
          ...head,
          "\\endhead",
          ...body,
          "\\bottomrule",
          "\\end{longtable}",
          ...note,
          "\\par}",
        ]
      : [
          "\\begin{table}[htbp]",
          isWide || table.rows.length > 36 ? "\\centering\\footnotesize" : "\\centering",
          caption,
          "\\smallskip",
          `\\begin{tabular}{${spec}}`,
          ...head,
          ...body,
          "\\bottomrule",
          "\\end{tabular}",
          ...note,
          "\\end{table}",
        ];
  return `${lines.join("\n")}\n`;
}
