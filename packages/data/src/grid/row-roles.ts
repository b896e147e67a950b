import { looksLikeDate } from "../dates/forms";
import { samplePositions } from "../table";
import { type Kind, kindOf } from "./cell-kind";
import { type Cell, type Grid, isBlank } from "./grid";

/**
 * `record`: an observation. `figures`: numbers under a label that is no date, as in a total or `Decimals,2`.
 * `header`: words over most columns of values. `labels`: text in the columns of text only. `note`: any other text.
 */
export type Role = "record" | "figures" | "header" | "labels" | "note" | "blank";

export interface Profile {
  /** The columns that hold mostly numbers or dates. */
  valueColumns: number[];
  /** The first that holds mostly dates. */
  dateColumn?: number;
  roleOf(row: number): Role;
}

const isValue = (kind: Kind): boolean => kind === "number" || kind === "date";

/** At most so many cells are looked at to learn what the columns hold. */
export function sampleRows(count: number, cellsAt: (position: number) => Cell[]): Cell[][] {
  const rows: Cell[][] = [];
  let cells = 0;
  for (const position of samplePositions(count)) {
    if (cells > 200_000 && rows.length >= 10) break;
    rows.push(cellsAt(position));
    cells += rows[rows.length - 1].length;
  }
  return rows;
}

/** Learns from a sample what each column holds, and so what part any row plays. */
export function profileGrid(grid: Grid, codes: ReadonlySet<string>): Profile {
  const tallies: { values: number; words: number; dates: number }[] = [];
  let sampled = 0;
  for (const cells of sampleRows(grid.rows, grid.cells)) {
    const kinds = cells.map((cell) => kindOf(cell, codes));
    if (!kinds.some(isValue)) continue;
    sampled++;
    const first = kinds.findIndex((kind) => kind !== "blank");
    kinds.forEach((kind, j) => {
      tallies[j] ??= { values: 0, words: 0, dates: 0 };
      if (isValue(kind)) tallies[j].values++;
      if (kind === "word") tallies[j].words++;
      if (kind === "date" || (kind === "number" && j === first && looksLikeDate(String(cells[j])))) tallies[j].dates++;
    });
  }
  const valueColumns = tallies.flatMap(({ values, words }, j) => (values > 0 && values >= words ? [j] : []));
  const dateColumn = valueColumns.find((j) => tallies[j].dates >= 0.6 * sampled);
  const others = valueColumns.filter((j) => j !== dateColumn);
  const isSingle = tallies.length === 1;

  function roleOf(row: number): Role {
    // Nearly every row of a large file is settled here, without being split.
    const lead = grid.cell(row, dateColumn ?? valueColumns[0] ?? 0);
    if (typeof lead === "number" || /^-?\d[\d.,/:Qq-]*$/.test(lead)) return "record";
    const cells = grid.cells(row);
    if (isBlank(cells)) return "blank";
    const tally = { blank: 0, missing: 0, number: 0, date: 0, word: 0 };
    for (const j of others) if (j < cells.length) tally[kindOf(cells[j], codes)]++;
    const values = tally.number + tally.date;
    const isMostlyValues = values > 0 && values + tally.missing >= tally.word;
    if (dateColumn !== undefined) {
      const key = String(cells[dateColumn] ?? "");
      const kind = kindOf(key, codes);
      if (isValue(kind)) return "record";
      // A mistyped or absent date must be refused later, not skipped as a note.
      const isBadDate = kind !== "word" || (key.length <= 24 && key.replace(/\D/g, "").length >= key.length / 3);
      if (isMostlyValues) return isBadDate && tally.number > 0 ? "record" : "figures";
    } else if (isMostlyValues || (tally.missing > 0 && tally.word === 0)) return "record";
    if (isSingle) return "figures";
    if (2 * tally.word > others.length) return "header";
    if (values > 0) return "figures";
    return tally.word === 0 && cells.length >= tallies.length && !valueColumns.includes(0) ? "labels" : "note";
  }
  return { valueColumns, dateColumn, roleOf };
}
