import { isDateHeading, parseSubperiod } from "../dates/names";
import { requireTableFits } from "../limits";
import type { FileOptions } from "../options";
import { type Log, warn } from "../report";
import { type Column, countTo, isNumeric, rowsWhere, type Table } from "../table";
import { kindOf } from "./cell-kind";
import { chooseTable, noData, reportSkipped, rowAtLine } from "./choose-table";
import { chooseDecimalMark } from "./decimal-mark";
import type { Block } from "./find-tables";
import { type Cell, filledWidth, type Grid, placeIn } from "./grid";
import { completeNames, findHeader, type Header, headerAt, type Shape } from "./header";
import { parseNumber } from "./numbers";
import { readColumns } from "./read-columns";
import { type Profile, profileGrid, sampleRows } from "./row-roles";

const decimalMarks = { point: ".", comma: "," } as const;

const recordsOf = ({ first, last, asides }: Block): Int32Array =>
  rowsWhere(last + 1, (row) => row >= first && !asides[row]);

function shapeOf(sample: Cell[][], profile: Profile, codes: ReadonlySet<string>): Shape & { isText: boolean[] } {
  const [numbers, words]: number[][] = [[], []];
  for (const cells of sample) {
    cells.forEach((cell, j) => {
      const kind = kindOf(cell, codes);
      numbers[j] = (numbers[j] ?? 0) + Number(kind === "number");
      words[j] = (words[j] ?? 0) + Number(kind === "word" || kind === "date");
    });
  }
  const isText = numbers.map((count, j) => words[j] > count);
  const isLeading = (j: number): boolean => j <= (profile.dateColumn ?? -1);
  const numeric = numbers.flatMap((count, j) => (count > 0 && !isText[j] && !isLeading(j) ? [j] : []));
  const widths = sample.map((cells) => cells.length).sort((a, b) => a - b);
  const dataColumns = numeric.length > 0 ? numeric : profile.valueColumns;
  return { dataColumns, isText, width: widths[widths.length >> 1] };
}

/** The header, which may turn out to be the block's first row if its names are numbers. */
function locateHeader(grid: Grid, block: Block, profile: Profile, shape: Shape, given?: number): Header | undefined {
  if (given === 0) return undefined;
  if (given !== undefined) return headerAt(grid, Math.min(rowAtLine(grid, given), grid.rows - 1), shape);
  // An index, as pandas and R write one, has no name.
  const withoutIndex = {
    ...shape,
    dataColumns: shape.dataColumns.filter((j, i, all) => i > 0 || j > 0 || all.length < 2),
  };
  const found = findHeader(grid, block.top, block.first, withoutIndex);
  if (found) return found;
  const cells = grid.cells(block.first);
  const hasName = profile.valueColumns.some((j) => kindOf(cells[j] ?? "") === "word");
  if (hasName || cells[profile.dateColumn ?? -1] === "") return headerAt(grid, block.first, shape);
  // Too few names over the data may mean that a separator also stands inside cells, which is refused with them.
  const above = block.first - 1;
  return grid.separator && above >= 0 && filledWidth(grid.cells(above)) > 0 ? headerAt(grid, above, shape) : undefined;
}

/** Columns of flags and notes often share a name, which is no reason to refuse a file. */
function numberRepeatedLabels(columns: Column[]): void {
  const seen = new Set(columns.filter(isNumeric).map(({ name }) => name));
  columns.forEach((column, j) => {
    if (isNumeric(column)) return;
    if (seen.has(column.name)) column.name = `${column.name}_${j + 1}`;
    seen.add(column.name);
  });
}

function transformCodes(grid: Grid, from: number, to: number): number[] {
  for (let row = from; row < to; row++) {
    if (/^(transform|tcodes?):?$/i.test(String(grid.cell(row, 0)))) {
      return grid.cells(row).map((cell) => parseNumber(String(cell), "."));
    }
  }
  return [];
}

/** Finds the table in a text file or a sheet, and reads its columns. */
export function readGrid(grid: Grid, options: FileOptions, log: Log): Table {
  const codes = new Set(options.missing?.filter((code) => typeof code === "string"));
  const profile = profileGrid(grid, codes);
  const block = chooseTable(grid, profile, options, log);
  const sample = sampleRows(block.last - block.first + 1, (i) =>
    block.asides[block.first + i] ? [] : grid.cells(block.first + i),
  );
  const shape = shapeOf(
    sample.filter((cells) => cells.length > 0),
    profile,
    codes,
  );
  const header = locateHeader(grid, block, profile, shape, options.headerRow);
  if (header?.row === block.first) block.first++;
  const headerEnd = block.first;
  if (options.firstRow !== undefined)
    block.first = Math.max(rowAtLine(grid, options.firstRow), (header?.row ?? -1) + 1);
  if (block.first > block.last) throw noData(log);
  const rows = recordsOf(block);

  log.report.headerRow = header ? grid.line(header.row) : null;
  reportSkipped(grid, profile, block, header?.row ?? -1, log);
  if (!header && options.headerRow === undefined) {
    const message = `No line of ${log.source} names its columns, so they are called column1, column2 and so on.`;
    warn(log, "no-header", message, "If one does, give it with --data.header-row.");
  }
  const given = header ? completeNames(grid, header, headerEnd, shape) : [];
  const filled = sample.reduce((most, cells) => Math.max(most, filledWidth(cells)), 0);
  const mostCells = grid.separator === undefined ? Infinity : (header?.width ?? shape.width);
  const width = Math.max(filledWidth(given), Math.min(mostCells, filled));
  requireTableFits(log.source, rows.length, width);
  const names = Array.from({ length: width }, (_, j) => given[j] || `column${j + 1}`);

  const marked = shape.dataColumns.filter((j) => !isDateHeading(given[j] ?? ""));
  function* numberCells(): Generator<string> {
    const isSampleEnough = sample.some((cells) => marked.some((j) => /[.,]/.test(String(cells[j] ?? ""))));
    // Only a file with a mark somewhere is searched beyond the sample.
    for (const row of isSampleEnough || grid.separator !== "," ? rows : []) {
      const cells = grid.cells(row);
      for (const j of marked) if (typeof cells[j] === "string") yield cells[j];
    }
  }
  const decimal = options.decimal
    ? decimalMarks[options.decimal]
    : chooseDecimalMark(numberCells(), grid.separator, log);
  if (grid.separator !== undefined) log.report.decimal = decimal === "." ? "point" : "comma";

  // A row a year may stop at the latest month.
  const mayBeShort = options.fillShortRows || grid.separator === undefined || given.filter(parseSubperiod).length >= 4;
  const fewestCells = mayBeShort ? 0 : Math.min(width, (shape.dataColumns.at(-1) ?? -1) + 1);
  const plan = {
    names,
    isText: shape.isText,
    fewestCells: rows.length > 0 && width > 1 ? fewestCells : 0,
    mostCells,
    decimal,
    codes,
  };
  const transforms = transformCodes(grid, (header?.row ?? headerEnd) + 1, headerEnd);
  const columns = readColumns(grid, rows, plan, log)
    .map((column, j): Column => ({ ...column, unnamed: !given[j], transformCode: transforms[j] }))
    .filter((column) => !(column.unnamed && isNumeric(column) && column.values.every(Number.isNaN)));
  numberRepeatedLabels(columns);

  const preamble = Array.from(countTo(Math.min(block.first, 50)), (row) => grid.cells(row).slice(0, 20).join(" ")).join(
    "\n",
  );
  return { columns, rows: rows.length, place: (row) => placeIn(grid, rows[row]), preamble };
}
