import { formatPeriod } from "@shockwise/core";
import { type Cell, type Grid, gridOfRows } from "../../grid/grid";
import { dataLimits, requireTableFits, requireWithin } from "../../limits";

export interface Sheet {
  name: string;
  hidden: boolean;
  read(): Grid;
}

export interface Workbook {
  strings: string[];
  /** Whether each style shows a date. */
  dateStyles: boolean[];
  countsFrom1904: boolean;
}

export const isBuiltInDate = (id: number): boolean =>
  (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 31) || id === 36 || (id >= 50 && id <= 58);

/** Whether a number format, such as `mmm-yy`, shows a date. */
export function showsDate(code: string): boolean {
  const symbols = code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, "");
  return /[dy]|mmm/i.test(symbols) && !/[#?]/.test(symbols);
}

export function dateOfSerial(serial: number, countsFrom1904: boolean): Cell {
  if (!(Math.abs(serial) <= 400_000)) return serial;
  // Excel counts a 29 February 1900. The small term keeps a midnight that was rounded down in its day.
  const origin = countsFrom1904 ? -24_107 : serial >= 1 && serial < 60 ? -25_568 : -25_569;
  return formatPeriod("daily", origin + Math.floor(serial + 1e-6));
}

/** Collects a sheet's cells in any order, and checks the limits before each takes memory. */
export function createSheetBuilder(source: string): {
  put(row: number, column: number, cell: Cell): void;
  grid(): Grid;
} {
  const rows: Cell[][] = [];
  let width = 0;
  function put(row: number, column: number, cell: Cell): void {
    width = Math.max(width, column + 1);
    const height = Math.max(rows.length, row + 1);
    requireWithin(source, height * width, dataLimits.sheetCells, "cells a sheet");
    requireTableFits(source, height, width);
    rows[row] ??= [];
    while (rows[row].length < column) rows[row].push("");
    rows[row][column] = cell;
  }
  return { put, grid: () => gridOfRows(rows) };
}
