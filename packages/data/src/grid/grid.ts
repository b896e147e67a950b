/** Text without its surrounding spaces, or a workbook's number. */
export type Cell = string | number;

/** The rows of a text file or a sheet, before anything is known of what they hold. Row 0 is line 1. */
export interface Grid {
  rows: number;
  cells(row: number): Cell[];
  /** Quicker than all of them. */
  cell(row: number, column: number): Cell;
  /** The number that an editor shows beside a row. */
  line(row: number): number;
  /** Both are absent for a sheet. */
  text?(row: number): string;
  separator?: string;
}

export function gridOfRows(rows: readonly (Cell[] | undefined)[]): Grid {
  return {
    rows: rows.length,
    cells: (row) => rows[row] ?? [],
    cell: (row, column) => rows[row]?.[column] ?? "",
    line: (row) => row + 1,
  };
}

export const isBlank = (cells: readonly Cell[]): boolean => cells.every((cell) => cell === "");

/** The number of cells up to the last that holds anything. */
export const filledWidth = (cells: readonly Cell[]): number => cells.findLastIndex((cell) => cell !== "") + 1;

export const placeIn = (grid: Grid, row: number): string => `${grid.separator ? "line" : "row"} ${grid.line(row)}`;
