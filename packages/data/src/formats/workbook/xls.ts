import { type CellObject, read, type WorkBook } from "@e965/xlsx";
import { InputError } from "@shockwise/core";
import { type Cell, gridOfRows } from "../../grid/grid";
import { damaged, dataLimits, requireTableFits, requireWithin } from "../../limits";
import { dateOfSerial, type Sheet, showsDate } from "./sheet";

/** An error such as #DIV/0! stays as its text, to be refused like any stray word. */
function cellOf(cell: CellObject | undefined, countsFrom1904: boolean): Cell {
  if (cell?.v === undefined) return "";
  if (cell.t === "e") return cell.v === 0x2a ? "#N/A" : (cell.w ?? "#ERROR");
  if (cell.t === "s") return String(cell.v).trim();
  return cell.t === "n" && showsDate(String(cell.z ?? ""))
    ? dateOfSerial(Number(cell.v), countsFrom1904)
    : Number(cell.v);
}

function parse(bytes: Uint8Array, source: string): WorkBook {
  try {
    // A copy, since the library attaches its own methods to what it is given.
    return read(new Uint8Array(bytes), {
      type: "array",
      dense: true,
      cellNF: true,
      cellFormula: false,
      cellHTML: false,
    });
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    if (!/password|encrypt/i.test(reason)) throw damaged(source, "a workbook", reason);
    throw new InputError(`${source} is a workbook with a password.`, "Save it without one, or as CSV.");
  }
}

/** The sheets of a workbook of Excel 2003 or before. */
export function openOldWorkbook(bytes: Uint8Array, source: string): Sheet[] {
  const { SheetNames: names = [], Sheets: sheets, Workbook: about } = parse(bytes, source);
  requireWithin(source, names.length, dataLimits.sheets, "sheets");
  const countsFrom1904 = Boolean(about?.WBProps?.date1904);
  return names.map((name, i) => ({
    name,
    hidden: Boolean(about?.Sheets?.[i]?.Hidden),
    read() {
      const rows: CellObject[][] = sheets[name]?.["!data"] ?? [];
      const width = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
      requireWithin(source, rows.length * width, dataLimits.sheetCells, "cells a sheet");
      requireTableFits(source, rows.length, width);
      return gridOfRows(rows.map((cells) => Array.from(cells, (cell) => cellOf(cell, countsFrom1904))));
    },
  }));
}
