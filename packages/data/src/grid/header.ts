import { isDateHeading } from "../dates/names";
import { filledWidth, type Grid, isBlank } from "./grid";

export interface Header {
  row: number;
  /** By column. Empty where it gives none. */
  names: string[];
  /** The number of cells in its line, with any empty ones. */
  width: number;
}

export interface Shape {
  /** The columns of numbers that need a name. */
  dataColumns: number[];
  /** The usual number of cells in a row of data. */
  width: number;
}

const mostHeaderRows = 100;

export function headerAt(grid: Grid, row: number, { width, dataColumns }: Shape): Header {
  const names = grid.cells(row).map((cell) => String(cell).replace(/\s*[\r\n]\s*/g, " "));
  if (grid.separator === " " && names[0] === "#") names.shift();
  // R's write.table and French's text files give the first column no heading, and no place for one.
  const lacksCorner =
    (grid.separator === " " || (grid.separator === "\t" && dataColumns.includes(width - 1))) &&
    names.length === width - 1 &&
    names[0] !== "" &&
    !isDateHeading(names[0]);
  if (lacksCorner) names.unshift("");
  return { row, names, width: names.length };
}

/** Two rows as one, where the upper names groups of columns, as merged cells do. */
function stacked(upper: Header, lower: Header, { dataColumns }: Shape): Header {
  const names = [...lower.names];
  let group = "";
  for (const j of dataColumns) {
    group = upper.names[j] || group;
    names[j] = `${group} ${names[j] ?? ""}`.trim();
  }
  return { ...lower, names };
}

/** Several rows as one, where each name runs down its column, as "Real", "Total", "Price" does. */
function readDownwards(headers: readonly Header[], { dataColumns }: Shape): Header {
  const lowest = headers[headers.length - 1];
  const names = lowest.names.map((name, j) => {
    if (j < dataColumns[0] || name === "") return name;
    const words = headers.map((header) => header.names[j] ?? "");
    return words.slice(words.lastIndexOf("") + 1).join(" ");
  });
  return { ...lowest, names };
}

/** The rows above the data, in stretches between blank lines, the nearest stretch first. */
function stretchesAbove(grid: Grid, top: number, first: number): number[][] {
  const stretches: number[][] = [[]];
  for (let row = first - 1; row >= Math.max(top, first - mostHeaderRows); row--) {
    if (isBlank(grid.cells(row))) stretches.push([]);
    else stretches[stretches.length - 1].unshift(row);
  }
  return stretches.filter((rows) => rows.length > 0);
}

/** The first row that gives every column of data a name of its own, or failing that the nearest thing to one. */
export function findHeader(grid: Grid, top: number, first: number, shape: Shape): Header | undefined {
  const { dataColumns, width } = shape;
  const given = ({ names }: Header): string[] => dataColumns.map((j) => names[j]).filter(Boolean);
  const namesAll = (header: Header): boolean => new Set(given(header)).size === dataColumns.length;
  const isProse = ({ names }: Header): boolean => grid.separator === " " && names.length !== width;
  const stretches = stretchesAbove(grid, top, first).map((rows) =>
    rows.map((row) => headerAt(grid, row, shape)).filter((header) => !isProse(header) && given(header).length > 0),
  );

  const choose = (headers: Header[]): Header | undefined => {
    const complete = headers.filter(namesAll);
    const fitting = complete.filter(({ names }) => filledWidth(names) <= width);
    const choices = fitting.length > 0 ? fitting : complete;
    // A title may have as many words as there are columns, or a comma with a space after it.
    if (grid.separator === " ") return choices.find(({ names }) => isDateHeading(names[0])) ?? choices.at(-1);
    const isSpaced = (row: number): boolean =>
      !!grid
        .text?.(row)
        .replace(/"[^"]*"/g, "")
        .includes(`${grid.separator} `);
    const isSentence = ({ row, names }: Header): boolean =>
      isSpaced(row) && names[0] !== "" && !isDateHeading(names[0]);
    return choices.find((header) => !isSentence(header)) ?? choices[0];
  };
  for (const headers of stretches) {
    const found = choose(headers) ?? choose(headers.slice(1).map((lower, i) => stacked(headers[i], lower, shape)));
    if (found) return found;
    const tall =
      headers.length > 2 &&
      choose([
        readDownwards(headers, shape),
        headers.reduceRight((lower, upper) => (namesAll(lower) ? lower : stacked(upper, lower, shape))),
      ]);
    if (tall) return tall;
    const fullest = headers.reduce((best, next) => (given(next).length > given(best).length ? next : best), headers[0]);
    if (fullest && 2 * given(fullest).length >= dataColumns.length) return fullest;
  }
  return undefined;
}

/** Names for the columns, from the header where it has one. Another header row may hold that of the dates. */
export function completeNames(grid: Grid, header: Header, first: number, shape: Shape): string[] {
  const names = [...header.names];
  for (let row = header.row + 1; row < Math.min(first, header.row + mostHeaderRows); row++) {
    headerAt(grid, row, shape).names.forEach((name, j) => {
      if (isDateHeading(name) && !isDateHeading(names[j] ?? "") && (j === 0 || !names[j])) names[j] = name;
    });
  }
  return names;
}
