import { InputError } from "@shockwise/core";
import type { Cell, Grid } from "../../grid/grid";
import { dataLimits, requireWithin } from "../../limits";
import type { Log } from "../../report";
import type { Zip } from "../packed/zip";
import { relationshipsOf } from "./relationships";
import { createSheetBuilder, dateOfSerial, isBuiltInDate, type Sheet, showsDate, type Workbook } from "./sheet";
import { openParts, type WalkPart } from "./xlsx-parts";

function readStrings(walk: WalkPart, path: string): string[] {
  const strings: string[] = [];
  let [inText, inPhonetics] = [false, false];
  const enter = (tag: string, inside: boolean): void => {
    if (tag === "t") inText = inside;
    if (tag === "rPh") inPhonetics = inside;
  };
  walk(path, {
    open: (tag) => (tag === "si" ? strings.push("") : enter(tag, true)),
    close: (tag) => enter(tag, false),
    text(text) {
      if (inText && !inPhonetics) strings[strings.length - 1] += text;
    },
  });
  return strings;
}

function readDateStyles(walk: WalkPart, path: string): boolean[] {
  const custom = new Map<number, boolean>();
  const styles: boolean[] = [];
  let section = "";
  walk(path, {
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

/** A character that XML cannot hold is written like _x000D_. */
const unescaped = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16))).trim();

/** An error such as #DIV/0! stays as its text, to be refused like any stray word. */
function cellOf(text: string, type: string | undefined, style: number, workbook: Workbook): Cell {
  if (type === "s") return unescaped(workbook.strings[Number(text)] ?? "");
  if (type === "b") return Number(text);
  if ((type !== undefined && type !== "n") || !Number.isFinite(Number(text))) return unescaped(text);
  return workbook.dateStyles[style] ? dateOfSerial(Number(text), workbook.countsFrom1904) : Number(text);
}

function readSheet(walk: WalkPart, path: string, workbook: Workbook, source: string): Grid {
  const { put, grid } = createSheetBuilder(source);
  let [row, column, style] = [-1, -1, 0];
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
      put(
        row,
        column,
        text === undefined ? "a formula that was saved without its value" : cellOf(text, type, style, workbook),
      );
    },
  });
  return grid();
}

/** The sheets of an xlsx workbook, each read only on demand. */
export function openWorkbook(zip: Zip, log: Log): Sheet[] {
  const { source } = log;
  const walk = openParts(zip, log);
  const main = relationshipsOf(walk, "").find(({ kind }) => kind === "officeDocument")?.path ?? "xl/workbook.xml";
  if (main.endsWith(".bin")) throw new InputError(`${source} is a binary workbook (xlsb).`, "Save it as xlsx or CSV.");
  const related = relationshipsOf(walk, main);
  const pathOf = (wanted: string): string => related.find(({ kind }) => kind === wanted)?.path ?? `xl/${wanted}.xml`;
  const workbook = {
    strings: readStrings(walk, pathOf("sharedStrings")),
    dateStyles: readDateStyles(walk, pathOf("styles")),
    countsFrom1904: false,
  };
  const sheets: Sheet[] = [];
  walk(main, {
    open(tag, attribute) {
      if (tag === "workbookPr" && /^(1|true)$/.test(attribute("date1904") ?? "")) workbook.countsFrom1904 = true;
      if (tag !== "sheet") return;
      requireWithin(source, sheets.length + 1, dataLimits.sheets, "sheets");
      const path = related.find(({ id }) => id === attribute("id"))?.path ?? "";
      const hidden = /hidden/i.test(attribute("state") ?? "");
      sheets.push({
        name: unescaped(attribute("name") ?? ""),
        hidden,
        read: () => readSheet(walk, path, workbook, source),
      });
    },
  });
  return sheets;
}
