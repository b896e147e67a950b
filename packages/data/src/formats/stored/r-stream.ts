import { damaged, dataLimits, requireWithin } from "../../limits";
import { Cursor } from "../cursor";
import { expandCompact, skipByteCode } from "./r-internals";

/** What is kept of an R object. Code and environments are read past, and never run. */
export interface RValue {
  /** A vector of numbers or text, or a symbol's name. */
  cells?: Float64Array | string[];
  items?: RValue[];
  /** The names in a list of pairs, as attributes and a workspace are. */
  tags?: string[];
  attributes?: Map<string, RValue>;
}

// R's numbers for its types, and for those that only serialisation uses.
const [symbol, pairList, environment, character, logical, integer, real, complex, text] = [
  1, 2, 4, 9, 10, 13, 14, 15, 16,
];
const [list, expression, byteCode, pointer, weakReference, raw, s4] = [19, 20, 21, 22, 23, 24, 25];
const [compact, reference] = [238, 255];
const pairs = new Set([pairList, 3, 5, 6, 17]);
const constants = new Set([241, 242, 250, 251, 252, 253, 254]);
const namespaces = new Set([247, 248, 249]);
const builtIn = new Set([7, 8]);
const [hasAttributes, hasTag] = [1 << 9, 1 << 10];

/** The bodies of functions nest far deeper than data. */
const deepest = 500;
/** An object takes the memory of about so many numbers. */
const cellsAnObject = 10;
const missingInteger = -(2 ** 31);

export const textOf = (value?: RValue): string[] => (Array.isArray(value?.cells) ? value.cells : []);

/** Reads R's binary serialisation. */
export class RStream {
  readonly cursor: Cursor;
  private readonly references: RValue[] = [];
  private depth = 0;
  private cells = 0;

  constructor(
    bytes: Uint8Array,
    private readonly source: string,
  ) {
    this.cursor = new Cursor(bytes, (reason) => damaged(source, "an R file", reason), false);
    this.cursor.expect("X\n");
    const [version] = this.cursor.numbers("Int32", 3);
    if (version !== 2 && version !== 3) throw this.cursor.broken(`its version is ${version}`);
    if (version === 3) this.string();
  }

  /** Charges a vector to the limit, before its memory is taken. */
  counted(count: number): number {
    if (!(count >= 0 && Number.isInteger(count))) throw this.cursor.broken("a length is no whole number");
    this.cells += count;
    requireWithin(this.source, this.cells, dataLimits.cells, "cells");
    return count;
  }

  repeat<T>(count: number, read: () => T): T[] {
    if (!(count >= 0 && 4 * count <= this.cursor.left)) throw this.cursor.broken("it ends too soon");
    return Array.from({ length: count }, read);
  }

  nested<T>(read: () => T): T {
    requireWithin(this.source, ++this.depth, deepest, "levels of nesting");
    this.counted(cellsAnObject);
    const value = read();
    this.depth--;
    return value;
  }

  item(flags = this.cursor.integer()): RValue {
    const type = flags & 255;
    if (type === reference) return this.references[(flags >>> 8 || this.cursor.integer()) - 1] ?? {};
    return this.nested(() => {
      if (constants.has(type)) return {};
      if (pairs.has(type)) return this.pairs(flags);
      const value = this.body(type);
      if (flags & hasAttributes || type === compact) {
        const { tags = [], items = [] } = this.item();
        value.attributes = new Map(tags.map((tag, i) => [tag, items[i]]));
      }
      return value;
    });
  }

  private string(): string {
    const size = this.cursor.integer();
    return size === -1 ? "" : this.cursor.text(size);
  }

  private length(): number {
    const short = this.cursor.integer();
    return this.counted(short === -1 ? this.cursor.whole(8) : short);
  }

  private remembered(value: RValue = {}): RValue {
    this.references.push(value);
    return value;
  }

  private pairs(first: number): RValue {
    const [items, tags]: [RValue[], string[]] = [[], []];
    let flags = first;
    for (; pairs.has(flags & 255); flags = this.cursor.integer()) {
      if (flags & hasAttributes) this.item();
      tags.push(flags & hasTag ? (textOf(this.item())[0] ?? "") : "");
      items.push(this.item());
    }
    this.item(flags);
    return (first & 255) === pairList ? { items, tags } : {};
  }

  private body(type: number): RValue {
    const { cursor } = this;
    const items = (count: number): RValue[] => this.repeat(count, () => this.item());
    if (type === real) return { cells: cursor.numbers("Float64", this.length()) };
    if (type === logical || type === integer) {
      return { cells: cursor.numbers("Int32", this.length()).map((x) => (x === missingInteger ? Number.NaN : x)) };
    }
    if (type === text) return { cells: this.repeat(this.length(), () => cursor.take(4) && this.string()) };
    if (type === character) return { cells: [this.string()] };
    if (type === list || type === expression) return { items: items(this.length()) };
    if (type === symbol) return this.remembered({ cells: textOf(this.item()) });
    if (type === compact) return expandCompact(this, this.item(), this.item());

    if (type === environment || type === pointer || type === weakReference || namespaces.has(type)) this.remembered();
    if (type === environment || namespaces.has(type)) cursor.take(4);
    if (type === environment || type === pointer) items(type === pointer ? 2 : 4);
    else if (namespaces.has(type)) items(cursor.integer());
    else if (type === complex || type === raw) cursor.take(this.length() * (type === raw ? 1 : 16));
    else if (builtIn.has(type)) this.string();
    else if (type === byteCode) skipByteCode(this);
    else if (type !== s4 && type !== weakReference) throw cursor.broken(`an object has the unknown type ${type}`);
    return {};
  }
}
