import { countOf, InputError } from "@shockwise/core";
import type { Log } from "./report";

/** The most that is read. Each is checked before the memory for it is taken. */
export const dataLimits = {
  fileBytes: 500_000_000,
  unpackedBytes: 500_000_000,
  cells: 100_000_000,
  rows: 10_000_000,
  columns: 100_000,
  lineBytes: 5_000_000,
  sheets: 1000,
  sheetCells: 20_000_000,
  nesting: 32,
} as const;

export function requireWithin(source: string, count: number, most: number, unit: string): void {
  if (count <= most) return;
  throw new InputError(
    `${source} is over the limit of ${countOf(most, unit, unit)}.`,
    "Save only the rows and columns that you need.",
  );
}

export function requireTableFits(source: string, rows: number, columns: number): void {
  requireWithin(source, rows, dataLimits.rows, "rows");
  requireWithin(source, columns, dataLimits.columns, "columns");
  requireWithin(source, rows * columns, dataLimits.cells, "cells");
}

export function damaged(source: string, format: string, reason: string): InputError {
  return new InputError(`${source} cannot be read as ${format}: ${reason}.`, "Save or download it again.");
}

/** Charges bytes to what one file may unpack to, through all its layers. */
export function countUnpacked(log: Log, bytes: number): void {
  log.unpackedBytes = (log.unpackedBytes ?? 0) + bytes;
  requireWithin(log.source, log.unpackedBytes, dataLimits.unpackedBytes, "bytes unpacked");
}
