import { InputError } from "@shockwise/core";
import { damaged, dataLimits, requireWithin } from "../../limits";
import type { Log } from "../../report";
import type { Column } from "../../table";
import { Cursor, type NumberType, numberBytes } from "../cursor";
import { decompress } from "../packed/decompress";
import { matrixObject, textRows } from "./matlab-arrays";
import type { Workspace } from "./objects";

interface Element {
  type: number;
  content: Cursor;
}

/** An array of a class that is not read has neither values nor fields. */
interface MatArray {
  name: string;
  rows: number;
  values?: Column["values"];
  fields?: [name: string, array: MatArray][];
}

const [matrixType, compressedType, utf8Type] = [14, 15, 16];
const numberTypes: Record<number, NumberType | undefined> = {
  ...{ 1: "Int8", 2: "Uint8", 3: "Int16", 4: "Uint16", 5: "Int32", 6: "Uint32", 7: "Float32", 9: "Float64" },
  ...{ 12: "BigInt64", 13: "BigUint64", 17: "Uint16", 18: "Uint32" },
};
const [cellClass, structClass, characterClass, firstNumberClass, lastNumberClass, objectClass] = [1, 2, 4, 6, 15, 17];
const complexFlag = 0x800;
/** An array takes the memory of about so many numbers. */
const cellsAnArray = 10;

/** An element of up to four bytes shares its eight with its tag. Others are padded to eight, unless compressed. */
function nextElement(cursor: Cursor): Element {
  const tag = cursor.whole(4);
  const [type, small] = [tag & 0xffff, tag >>> 16];
  const size = small || cursor.whole(4);
  const content = new Cursor(cursor.take(size), cursor.broken, cursor.littleEndian);
  if (type !== compressedType) cursor.take(Math.min(cursor.left, -size & (small ? 3 : 7)));
  return { type, content };
}

/** A cell array is a column if its cells are all lines of text, or all single numbers. */
function columnOfCells(cells: readonly MatArray[]): Column["values"] | undefined {
  if (!cells.every(({ values }) => values && values.length <= 1)) return undefined;
  const firsts = cells.map(({ values }) => values?.[0]);
  const isText = firsts.some((cell) => typeof cell === "string");
  return isText ? firsts.map((cell) => String(cell ?? "")) : Float64Array.from(firsts, Number);
}

function createArrayReader({ source }: Log): (element: Element, depth?: number) => MatArray {
  let cells = 0;
  function charge(count: number): number {
    cells += count;
    requireWithin(source, cells, dataLimits.cells, "cells");
    return count;
  }
  function numbers({ type, content }: Element): Float64Array {
    if (type === utf8Type) {
      const text = new TextDecoder().decode(content.take(charge(content.left)));
      return new Float64Array(text.length).map((_, i) => text.charCodeAt(i));
    }
    const kind = numberTypes[type];
    if (!kind) throw content.broken(`a value has the unknown type ${type}`);
    return content.numbers(kind, charge(Math.floor(content.left / numberBytes[kind])));
  }
  const text = ({ content }: Element): string => content.text(content.left);

  return function readArray({ type, content }, depth = 0): MatArray {
    requireWithin(source, depth, dataLimits.nesting, "levels of nesting");
    charge(cellsAnArray);
    if (type !== matrixType) throw content.broken("an array is not where it belongs");
    if (content.left === 0) return { name: "", rows: 0, values: new Float64Array() };
    const next = (): Element => nextElement(content);
    const [flags] = numbers(next());
    const kind = flags & 255;
    if (kind === objectClass) return { name: text(next()), rows: 0 };
    const [rows, width, ...more] = numbers(next());
    const array = { name: text(next()), rows };
    if (more.some((size) => size !== 1) || flags & complexFlag) return array;
    if (!(Number.isInteger(rows) && Number.isInteger(width) && rows >= 0 && width >= 0))
      throw content.broken("an array has no size");
    const inner = (): MatArray => readArray(next(), depth + 1);

    if (kind === characterClass) return { ...array, rows: 1, values: textRows(numbers(next()), Math.max(rows, 1)) };
    if (kind >= firstNumberClass && kind <= lastNumberClass) {
      const values = numbers(next());
      if (values.length !== rows * width) throw content.broken("an array does not have its stated size");
      return { ...array, values };
    }
    if (kind === cellClass) {
      if (8 * rows * width > content.left) throw content.broken("it ends too soon");
      return { ...array, values: columnOfCells(Array.from({ length: rows * width }, inner)) };
    }
    if (kind !== structClass || rows * width !== 1) return array;
    const [nameBytes] = numbers(next());
    const names = next().content;
    const fields: MatArray["fields"] = [];
    while (names.left > 0) fields.push([names.text(nameBytes), inner()]);
    return { ...array, fields };
  };
}

function collect(name: string, { rows, values, fields }: MatArray, into: Workspace): void {
  if (values) into.objects.push(matrixObject(name, values, rows));
  else if (!fields) into.unread.push(name);
  for (const [field, array] of fields ?? []) collect(`${name}.${field}`, array, into);
}

/** The arrays of a MAT-file of versions 5 to 7. */
export async function readMatlab(bytes: Uint8Array, log: Log): Promise<Workspace> {
  const cursor = new Cursor(bytes, (reason) => damaged(log.source, "a MATLAB file", reason), bytes[126] === 0x49);
  if (cursor.text(128).startsWith("MATLAB 7.3")) {
    throw new InputError(
      `${log.source} is in MATLAB's format 7.3, and those up to 7 are read.`,
      "In MATLAB, save it again with -v7.",
    );
  }
  const readArray = createArrayReader(log);
  const workspace: Workspace = { objects: [], unread: [] };
  while (cursor.left >= 8) {
    let element = nextElement(cursor);
    if (element.type === compressedType) {
      const unpacked = await decompress(element.content.take(element.content.left), "deflate", log);
      element = nextElement(new Cursor(unpacked, cursor.broken, cursor.littleEndian));
    }
    const array = readArray(element);
    // An array without a name holds the innards of tables, strings and datetimes, which MATLAB does not document.
    if (array.name) collect(array.name, array, workspace);
  }
  return workspace;
}
