import { InputError } from "@shockwise/core";
import { damaged, requireTableFits } from "../../limits";
import { Cursor } from "../cursor";

export type StataType = "byte" | "int" | "long" | "float" | "double" | "strL" | "str" | "alias";

export interface StataVariable {
  name: string;
  type: StataType;
  bytes: number;
  format: string;
}

export interface StataLayout {
  release: number;
  littleEndian: boolean;
  rows: number;
  variables: StataVariable[];
  /** The offsets of the values and of the long strings. */
  data: number;
  longStrings?: number;
}

const sizes = { byte: 1, int: 2, long: 4, float: 4, double: 8, strL: 8, alias: 0 };
const oldTypes = ["byte", "int", "long", "float", "double"] as const;

export const brokenStata = (source: string, reason: string): InputError => damaged(source, "a Stata file", reason);

function typeOf(code: number, isOld: boolean, source: string): Pick<StataVariable, "type" | "bytes"> {
  if (code >= 1 && code <= (isOld ? 244 : 2045)) return { type: "str", bytes: code };
  const type = code === 32768 ? "strL" : code === 65525 ? "alias" : oldTypes[isOld ? code - 251 : 65530 - code];
  if (!type) throw brokenStata(source, `a variable has the unknown type ${code}`);
  return { type, bytes: sizes[type] };
}

const repeat = <T>(count: number, read: () => T): T[] => Array.from({ length: count }, read);

function unsupported(release: number, source: string): InputError {
  return new InputError(
    `${source} is in Stata's format ${release}, and formats 113 to 121 are read.`,
    "In Stata, save it again with saveold, or export it as CSV.",
  );
}

/** Formats 113 to 115, of Stata 8 to 12. */
function readOldLayout(cursor: Cursor, source: string): StataLayout {
  const [release, order] = cursor.take(4);
  if (release < 113) throw unsupported(release, source);
  cursor.littleEndian = order === 2;
  const [count, rows] = [cursor.whole(2), cursor.whole(4)];
  requireTableFits(source, rows, count);
  cursor.take(81 + 18);
  const types = repeat(count, () => typeOf(cursor.whole(1), true, source));
  const names = repeat(count, () => cursor.text(33));
  cursor.take(2 * (count + 1));
  const formats = repeat(count, () => cursor.text(release === 113 ? 12 : 49));
  cursor.take((33 + 81) * count);
  for (let kind = 1; kind !== 0; ) {
    kind = cursor.whole(1);
    cursor.take(cursor.whole(4));
  }
  const variables = types.map((type, j) => ({ ...type, name: names[j], format: formats[j] }));
  return { release, littleEndian: cursor.littleEndian, rows, variables, data: cursor.at };
}

/** Formats 117 to 121, of Stata 13 on, whose sections stand between tags. */
function readTaggedLayout(cursor: Cursor, source: string): StataLayout {
  cursor.expect("<stata_dta><header><release>");
  const release = Number(cursor.text(3));
  if (!(release >= 117 && release <= 121)) throw unsupported(release, source);
  cursor.expect("</release><byteorder>");
  cursor.littleEndian = cursor.text(3) === "LSF";
  const countBytes = release === 119 || release === 121 ? 4 : 2;
  cursor.expect("</byteorder><K>");
  const count = cursor.whole(countBytes);
  cursor.expect("</K><N>");
  const rows = cursor.whole(release === 117 ? 4 : 8);
  requireTableFits(source, rows, count);
  cursor.expect("</N><label>");
  cursor.take(cursor.whole(release === 117 ? 1 : 2));
  cursor.expect("</label><timestamp>");
  cursor.take(cursor.whole(1));
  cursor.expect("</timestamp></header><map>");
  const map = repeat(14, () => cursor.whole(8));
  cursor.expect("</map><variable_types>");
  const types = repeat(count, () => typeOf(cursor.whole(2), false, source));
  cursor.expect("</variable_types><varnames>");
  const names = repeat(count, () => cursor.text(release === 117 ? 33 : 129));
  cursor.expect("</varnames><sortlist>");
  cursor.take(countBytes * (count + 1));
  cursor.expect("</sortlist><formats>");
  const formats = repeat(count, () => cursor.text(release === 117 ? 49 : 57));
  cursor.at = map[9];
  cursor.expect("<data>");
  const variables = types.map((type, j) => ({ ...type, name: names[j], format: formats[j] }));
  return { release, littleEndian: cursor.littleEndian, rows, variables, data: cursor.at, longStrings: map[10] };
}

export function readStataLayout(bytes: Uint8Array, source: string): StataLayout {
  return (bytes[0] === 0x3c ? readTaggedLayout : readOldLayout)(
    new Cursor(bytes, (reason) => brokenStata(source, reason)),
    source,
  );
}
