import { InputError } from "@shockwise/core";
import { damaged, dataLimits, requireWithin } from "../../limits";
import { Cursor } from "../cursor";
import { openCompoundFile } from "./compound-file";
import { isBuiltInDate, type Sheet, showsDate, type Workbook } from "./sheet";
import { recordsAt } from "./xls-records";
import { readOldSheet } from "./xls-sheet";

// The records of [MS-XLS], section 2.3, that describe the workbook.
const [beginning, password, dateSystem, codePage, numberFormat] = [0x809, 0x2f, 0x22, 0x42, 0x41e];
const [cellStyle, sheetPlace, sharedStrings] = [0xe0, 0x85, 0xfc];
const excel97 = 0x600;

function encodingOf(page: number): string {
  if (page >= 1250 && page <= 1258) return `windows-${page}`;
  return { 932: "shift_jis", 936: "gbk", 949: "euc-kr", 950: "big5", 10000: "macintosh" }[page] ?? "windows-1252";
}

/** The sheets of a workbook of Excel 5 to 2003, each read only on demand. */
export function openOldWorkbook(bytes: Uint8Array, source: string): Sheet[] {
  const broken = (reason: string): InputError => damaged(source, "a workbook", reason);
  const locked = new InputError(`${source} is a workbook with a password.`, "Save it without one, or as CSV.");
  const streams = openCompoundFile(bytes, broken);
  if (streams.has("encryptedpackage")) throw locked;
  const content = (streams.get("workbook") ?? streams.get("book"))?.();
  if (!content) throw broken("it is another kind of Office document");

  const workbook: Workbook = { strings: [], dateStyles: [], countsFrom1904: false };
  const customDates = new Map<number, boolean>();
  const sheets: Sheet[] = [];
  let encoding: string | undefined;
  for (const record of recordsAt(new Cursor(content, broken))) {
    const { id, cursor } = record;
    if (id === password) throw locked;
    if (id === beginning && cursor.whole(2) < excel97) encoding = "windows-1252";
    if (id === codePage) encoding &&= encodingOf(cursor.whole(2));
    if (id === dateSystem) workbook.countsFrom1904 = cursor.whole(2) === 1;
    if (id === numberFormat) customDates.set(cursor.whole(2), showsDate(record.text(encoding ? 1 : 2, encoding)));
    if (id === cellStyle) {
      const [, format] = cursor.numbers("Uint16", 2);
      workbook.dateStyles.push(customDates.get(format) ?? isBuiltInDate(format));
    }
    if (id === sharedStrings) {
      const [, count] = cursor.numbers("Uint32", 2);
      while (workbook.strings.length < count && record.cursor.left > 0) workbook.strings.push(record.text(2).trim());
    }
    if (id !== sheetPlace) continue;
    requireWithin(source, sheets.length + 1, dataLimits.sheets, "sheets");
    const [at, visibility, kind] = [cursor.whole(4), cursor.whole(1), cursor.whole(1)];
    const read = (): ReturnType<Sheet["read"]> =>
      readOldSheet(new Cursor(content.subarray(at), broken), workbook, encoding, source);
    // The other kinds are charts and macros.
    if (kind === 0) sheets.push({ name: record.text(1, encoding), hidden: (visibility & 3) > 0, read });
  }
  return sheets;
}
