import { countOf, InputError, quote } from "@shockwise/core";
import type { FileOptions } from "../options";
import { type Log, warn } from "../report";
import { rowsWhere } from "../table";
import { kindOf } from "./cell-kind";
import { type Block, findTables } from "./find-tables";
import { filledWidth, type Grid, placeIn } from "./grid";
import type { Profile } from "./row-roles";

const mostStretches = 1000;

/** The first row at or after a line, or the number of rows if there is none. */
export function rowAtLine(grid: Grid, line: number): number {
  let row = Math.min(line, grid.rows + 1) - 1;
  while (row > 0 && grid.line(row - 1) >= line) row--;
  return row;
}

export const noData = ({ source }: Log): InputError =>
  new InputError(
    `${source} has no rows of data.`,
    "Give a row of column names, then a row of numbers for each observation.",
  );

function titleOf(grid: Grid, { top, first }: Block): string | undefined {
  for (let row = first - 1; row >= Math.max(top, first - 4); row--) {
    const cells = grid.cells(row);
    if (filledWidth(cells) === 0) break;
    if (filledWidth(cells) === 1) return String(cells[0]);
  }
  return undefined;
}

/** The table that the options ask for, by default the first. */
export function chooseTable(grid: Grid, profile: Profile, options: FileOptions, log: Log): Block {
  const { headerRow, firstRow, lastRow } = options;

  const from = rowAtLine(grid, (headerRow ?? 0) + 1);
  const tables = findTables(grid, profile, from, (lastRow ? rowAtLine(grid, lastRow + 1) : grid.rows) - 1);
  if (tables.length === 0) throw noData(log);
  const start = rowAtLine(grid, firstRow ?? 1);
  const table = options.table ?? Math.max(1, 1 + tables.findIndex(({ last }) => last >= start));
  const block = tables[table - 1];
  if (!block) {
    throw new InputError(
      `${log.source} has ${countOf(tables.length, "table")}, so there is no table ${table}.`,
      "Give a smaller number.",
      { option: "data.table" },
    );
  }
  const title = tables.length > 1 ? titleOf(grid, block) : undefined;
  log.report.table = { number: table, of: tables.length, title };
  if (tables.length > 1 && options.table === undefined && firstRow === undefined) {
    const others = tables.slice(1, 10).map((other, i) => {
      const name = titleOf(grid, other);
      return `${i + 2} from ${placeIn(grid, other.first)}${name ? `, ${quote(name)}` : ""}`;
    });
    warn(
      log,
      "several-tables",
      `${log.source} holds ${tables.length} tables, and the first was read${title ? `: ${quote(title)}` : ""}.`,
      `Choose with --data.table: 1 for this one; ${others.join("; ")}.`,
    );
  }
  return block;
}

/** Records which lines were left out, and warns of those that may have been data. */
export function reportSkipped(grid: Grid, profile: Profile, block: Block, headerRow: number, log: Log): void {
  const { skipped } = log.report;
  const skip = (first: number, last: number): void => {
    if (first > last) return;
    const previous = skipped.at(-1);
    if (previous?.[1] === grid.line(first) - 1) previous[1] = grid.line(last);
    else skipped.push([grid.line(first), grid.line(last)]);
  };
  skip(0, headerRow - 1);
  skip(headerRow + 1, block.first - 1);
  const asides = rowsWhere(block.last, (row) => row > block.first && block.asides[row] === 1);
  for (const row of asides) if (skipped.length < mostStretches) skip(row, row);
  skip(block.last + 1, grid.rows - 1);

  const isFigures = (row: number): boolean =>
    row > headerRow &&
    row < grid.rows &&
    ["figures", "header"].includes(profile.roleOf(row)) &&
    !/^(transform|factors|tcode)/i.test(String(grid.cell(row, 0))) &&
    grid.cells(row).some((cell) => kindOf(cell) === "number");
  const isFullRow = (row: number): boolean =>
    row < grid.rows &&
    profile.roleOf(row) !== "blank" &&
    filledWidth(grid.cells(row)) === filledWidth(grid.cells(row - 1));
  const doubtful =
    [block.first - 1, block.last + 1].find(isFigures) ??
    [block.last + 1].find(isFullRow) ??
    asides.find((row) => profile.roleOf(row) === "note");
  if (doubtful === undefined) return;
  warn(
    log,
    "line-skipped",
    `In ${log.source}, ${placeIn(grid, doubtful)} was left out as no observation: ${quote(grid.cells(doubtful).join(" ").trim())}.`,
    "If it is one, correct it.",
  );
}
