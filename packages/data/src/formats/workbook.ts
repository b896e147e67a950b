import { formatPeriod } from "@shockwise/core";
import { type Cell, type Grid, gridOfRows } from "../grid/grid";
import { dataLimits, requireTableFits, requireWithin } from "../limits";
import { openParts, type WalkPart } from "./workbook-parts";

export interface Sheet {
  name: string;
  hidden: boolean;
  read(): Grid;
}

interface Workbook {
  strings: string[];
  /** Whether each style shows a date. */
  dateStyles: boolean[];
  countsFrom1904: boolean;
}

function readStrings(walk: WalkPart): string[] {
  const strings: string[] = [];
  let [inText, inPhonetics] = [false, false];
  const enter = (tag: string, inside: boolean): void => {
    if (tag === "t") inText = inside;
    if (tag === "rPh") inPhonetics = inside;
  };
  walk("xl/sharedStrings.xml", {
    open: (tag) => (tag === "si" ? strings.push("") : enter(tag, true)),
    close: (tag) => enter(tag, false),
    text(text) {
      if (inText && !inPhonetics) strings[strings.length - 1] += text;
    },
  });
  return strings;
}

const isBuiltInDate = (id: number): boolean =>
  (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 31) || id === 36 || (id >= 50 && id <= 58);

function showsDate(code: string): boolean {
  const symbols = code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, "");
  return /[dy]|mmm/i.test(symbols) && !/[#?]/.test(symbols);
}

function readDateStyles(walk: WalkPart): boolean[] {
  const custom = new Map<number, boolean>();
  const styles: boolean[] = [];
  let section = "";
  walk("xl/styles.xml", {
    open(tag, attribute) {
      if (tag === "numFmts" || tag === "cellXfs") section = tag;
      const id = Number(attribute("numFmtId"));
      if (section === "numFmts" && tag === "numFmt") custom.set(id, showsDate(attribute("formatCode") ?? ""));
      if (section === "cellXfs" && tag === "xf") styles.push(custom.get(id) ?? isBuiltInDate(id));
    },
    close(tag) {
      if (tag === section) section = "";
    },
  });
  return styles;
}

function dateOfSerial(serial: number, { countsFrom1904 }: Workbook): Cell {
  if (Math.abs(serial) > 400_000) return serial;
  // Excel counts a 29 February 1900. The small term keeps a midnight that was rounded down in its day.
  const origin = countsFrom1904 ? -24_107 : serial >= 1 && serial < 60 ? -25_568 : -25_569;
  return formatPeriod("daily", origin + Math.floor(serial + 1e-6));
}

/** An error such as #DIV/0! stays as its text, to be refused like any stray word. */
function cellOf(text: string, type: string | undefined, style: number, workbook: Workbook): Cell {
  if (type === "s") return (workbook.strings[Number(text)] ?? "").trim();
  if (type === "b") return Number(text);
  if ((type !== undefined && type !== "n") || !Number.isFinite(Number(text))) return text.trim();
  return workbook.dateStyles[style] ? dateOfSerial(Number(text), workbook) : Number(text);
}

function readSheet(walk: WalkPart, path: string, workbook: Workbook, source: string): Grid {
  const rows: Cell[][] = [];
  let [row, column, width, style] = [-1, -1, 0, 0];
  let [type, text, inValue, isFormula]: [string | undefined, string | undefined, boolean, boolean] = [
    undefined,
    undefined,
    false,
    false,
  ];
  walk(path, {
    open(tag, attribute) {
      if (tag === "row") [row, column] = [Math.max(0, Math.floor(Number(attribute("r")) || row + 2) - 1), -1];
      if (tag === "f") isFormula = true;
      inValue = tag === "v" || tag === "t";
      if (tag !== "c") return;
      const letters = /^[A-Z]+/.exec(attribute("r") ?? "")?.[0];
      column = letters ? [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1 : column + 1;
      [type, style, text, isFormula] = [attribute("t"), Number(attribute("s") ?? 0), undefined, false];
    },
    text(value) {
      if (inValue) text = (text ?? "") + value;
    },
    close(tag) {
      inValue = false;
      if (tag !== "c" || (text === undefined && (!isFormula || type === "str"))) return;
      width = Math.max(width, column + 1);
      const height = Math.max(rows.length, row + 1);
      requireWithin(source, height * width, dataLimits.sheetCells, "cells a sheet");
      requireTableFits(source, height, width);
      rows[row] ??= [];
      while (rows[row].length < column) rows[row].push("");
      rows[row][column] =
        text === undefined ? "a formula that was saved without its value" : cellOf(text, type, style, workbook);
    },
  });
  return gridOfRows(rows);
}

/** The sheets of an xlsx workbook, each read only on demand. */
export function openWorkbook(bytes: Uint8Array, source: string): Sheet[] {
  const walk = openParts(bytes, source);
  const paths = new Map<string | undefined, string>();
  walk("xl/_rels/workbook.xml.rels", {
    open(_, attribute) {
      const target = attribute("Target") ?? "";
      paths.set(attribute("Id"), target.startsWith("/") ? target.slice(1) : `xl/${target}`);
    },
  });
  const workbook = { strings: readStrings(walk), dateStyles: readDateStyles(walk), countsFrom1904: false };
  const sheets: Sheet[] = [];
  walk("xl/workbook.xml", {
    open(tag, attribute) {
      if (tag === "workbookPr" && /^(1|true)$/.test(attribute("date1904") ?? "")) workbook.countsFrom1904 = true;
      if (tag !== "sheet") return;
      requireWithin(source, sheets.length + 1, dataLimits.sheets, "sheets");
      const path = paths.get(attribute("id")) ?? "";
      const hidden = /hidden/i.test(attribute("state") ?? "");
      sheets.push({ name: attribute("name") ?? "", hidden, read: () => readSheet(walk, path, workbook, source) });
    },
  });
  return sheets;
}
