import type { Cell, Grid } from "../../grid/grid";
import type { Cursor } from "../cursor";
import { createSheetBuilder, dateOfSerial, type Workbook } from "./sheet";
import { recordsAt } from "./xls-records";

// The records of [MS-XLS], section 2.3, that hold a cell.
const [number, shortNumber, shortNumbers, sharedText, ownText, styledText] = [0x203, 0x27e, 0xbd, 0xfd, 0x204, 0xd6];
const [truthOrError, formula, textOfFormula] = [0x205, 0x06, 0x207];
const cellRecords = new Set([
  number,
  shortNumber,
  shortNumbers,
  sharedText,
  ownText,
  styledText,
  truthOrError,
  formula,
]);

/** They stay as text, to be refused like any stray word. */
const errors: Record<number, string> = {
  7: "#DIV/0!",
  15: "#VALUE!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
  42: "#N/A",
};
const errorText = (code: number): string => errors[code] ?? "#NULL!";

const scratch = new DataView(new ArrayBuffer(8));

/** Thirty bits of an integer or of a double, perhaps in hundredths. */
function expandShort(bits: number): number {
  scratch.setInt32(0, bits & ~3);
  return (bits & 2 ? bits >> 2 : scratch.getFloat64(0)) / (bits & 1 ? 100 : 1);
}

export function readOldSheet(stream: Cursor, workbook: Workbook, encoding: string | undefined, source: string): Grid {
  const { put, grid } = createSheetBuilder(source);
  const styled = (style: number, value: number): Cell =>
    workbook.dateStyles[style] ? dateOfSerial(value, workbook.countsFrom1904) : value;
  let [row, column] = [0, 0];
  for (const record of recordsAt(stream)) {
    const { id, cursor } = record;
    if (id === textOfFormula) put(row, column, record.text(2, encoding).trim());
    if (!cellRecords.has(id)) continue;
    [row, column] = [cursor.whole(2), cursor.whole(2)];
    if (id === shortNumber || id === shortNumbers) {
      while (cursor.left >= 6) put(row, column++, styled(cursor.whole(2), expandShort(cursor.integer())));
      continue;
    }
    const style = cursor.whole(2);
    if (id === sharedText) put(row, column, workbook.strings[cursor.whole(4)] ?? "");
    else if (id === ownText || id === styledText) put(row, column, record.text(2, encoding).trim());
    else if (id === truthOrError) {
      const [value, isError] = cursor.take(2);
      put(row, column, isError ? errorText(value) : value);
    } else {
      // A formula's result is a number, unless its last two bytes are all ones.
      const [kind, , code, , , , ...mark] = cursor.take(8);
      cursor.at -= 8;
      if (id === number || mark.some((byte) => byte < 255))
        put(row, column, styled(style, cursor.numbers("Float64", 1)[0]));
      else if (kind === 1 || kind === 2) put(row, column, kind === 2 ? errorText(code) : code);
    }
  }
  return grid();
}
