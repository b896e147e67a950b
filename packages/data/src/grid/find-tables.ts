import { kindOf } from "./cell-kind";
import { filledWidth, type Grid } from "./grid";
import type { Profile, Role } from "./row-roles";

/** One table among a grid's rows. */
export interface Block {
  /** Where its titles and header begin. */
  top: number;
  first: number;
  last: number;
  /** By row of the grid: 1 where a row amid the data is blank or holds a note. */
  asides: Uint8Array;
}

const longestMetadata = 20;

/** A line of a title or footer that only starts like a record, such as a lone date or a numbered footnote. */
function isFalseRecord(grid: Grid, profile: Profile, row: number, neighbour: number): boolean {
  if (profile.valueColumns.length < 2) return false;
  const cells = grid.cells(row);
  const kinds = cells.map((cell) => kindOf(cell));
  if (kinds.filter((kind) => kind !== "blank" && kind !== "word").length > 1) return false;
  const isApart = neighbour < 0 || neighbour >= grid.rows || profile.roleOf(neighbour) !== "record";
  return isApart || (filledWidth(cells) > 1 && cells.some((cell) => String(cell).split(" ").length > 3));
}

/** Splits the rows from `from` to `to` into tables. A new table starts with a new header. */
export function findTables(grid: Grid, profile: Profile, from = 0, to = grid.rows - 1): Block[] {
  const blocks: (Block & { named: boolean })[] = [];
  const asides = new Uint8Array(grid.rows);
  const headers = new Set<string>();
  const textOf = (row: number): string => grid.cells(row).join("\0");
  let gap: Role[] = [];
  for (let row = from; row <= to; row++) {
    const role = profile.roleOf(row);
    if (role !== "record") {
      gap.push(role);
      continue;
    }
    const block = blocks.at(-1);
    if (block && gap.length === 0) {
      block.last = row;
      continue;
    }
    const top = row - gap.length;
    // A header of numbers, such as maturities, shows only by the title and blank line above it.
    const named = gap.includes("header") || (gap.at(-1) === "figures" && (!block || gap.includes("blank")));
    // A lone row of words amid the data is more likely a fault in them, and is refused as one.
    const startsTable = named && (gap.length > 1 || !block?.named || headers.has(textOf(row - 1)));
    if (block && !startsTable) {
      gap.forEach((aside, i) => {
        const isMissingValue = aside === "blank" && profile.valueColumns.length === 1 && grid.cells(row).length === 1;
        if ((aside === "blank" && !isMissingValue) || aside === "note") asides[top + i] = 1;
      });
      block.last = row;
    } else {
      blocks.push({ top, first: row, last: row, asides, named });
      if (named) headers.add(textOf(row - 1));
    }
    gap = [];
  }

  for (const block of blocks) {
    while (block.last > block.first && isFalseRecord(grid, profile, block.last, block.last - 1)) {
      do block.last--;
      while (block.last > block.first && profile.roleOf(block.last) !== "record");
    }
  }
  const isTable = ({ first, last, named }: (typeof blocks)[0]): boolean =>
    last - first >= (named ? 1 : longestMetadata);
  const tables = blocks.some(isTable) ? blocks.filter(isTable) : blocks.slice(-1);
  return tables.map((table, i) => ({ ...table, top: i === 0 ? from : tables[i - 1].last + 1 }));
}
