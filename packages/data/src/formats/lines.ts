import { InputError } from "@shockwise/core";
import { dataLimits, requireWithin } from "../limits";

export interface Lines {
  count: number;
  text(row: number): string;
  /** Counted from 1. It runs ahead of the row where a quoted cell spans lines. */
  number(row: number): number;
}

const [lineFeed, carriageReturn, space, quoteMark] = [10, 13, 32, 34];
const windowBytes = 16_384;

/** Old Macs end a line with a carriage return alone. The bytes are copied only if there is one. */
function withLineFeeds(bytes: Uint8Array): Uint8Array {
  let mended = bytes;
  for (let at = bytes.indexOf(carriageReturn); at >= 0; at = bytes.indexOf(carriageReturn, at + 1)) {
    if (bytes[at + 1] === lineFeed || (bytes[at + 1] === carriageReturn && bytes[at + 2] === lineFeed)) continue;
    if (mended === bytes) mended = new Uint8Array(bytes);
    mended[at] = lineFeed;
  }
  return mended;
}

function countLines(bytes: Uint8Array, source: string): number {
  let count = 1;
  for (let at = bytes.indexOf(lineFeed); at >= 0; at = bytes.indexOf(lineFeed, at + 1)) {
    requireWithin(source, count++, dataLimits.rows, "rows");
  }
  return count;
}

/** Where the quotation that a mark opens ends: at the mark itself if it is inside a cell, and -1 if it never does. */
function endOfQuotation(bytes: Uint8Array, open: number, borders: readonly number[]): number {
  let before = open - 1;
  while (bytes[before] === space && !borders.includes(space)) before--;
  if (before >= 0 && !borders.includes(bytes[before])) return open;
  let at = bytes.indexOf(quoteMark, open + 1);
  while (at >= 0 && bytes[at + 1] === quoteMark) at = bytes.indexOf(quoteMark, at + 2);
  return at;
}

/** Decodes a window of bytes at a time, which is far quicker than a line at a time. */
function createDecoder(bytes: Uint8Array): (start: number, end: number) => string {
  const decoder = new TextDecoder();
  let [from, to, window] = [0, 0, ""];
  return (start, end) => {
    if (start < from || end > to) {
      [from, to] = [start, Math.min(bytes.length, end + windowBytes)];
      window = decoder.decode(bytes.subarray(from, to));
    }
    const isAscii = window.length === to - from;
    return isAscii ? window.slice(start - from, end - from) : decoder.decode(bytes.subarray(start, end));
  };
}

/**
 * Indexes the lines of UTF-8, so that a large file is never held as text. A line break inside a quoted cell ends no
 * line. `separators` are the characters after which a quotation may open.
 */
export function indexLines(utf8: Uint8Array, separators: string, source: string): Lines {
  const bytes = withLineFeeds(utf8);
  const borders = [lineFeed, carriageReturn, ...new TextEncoder().encode(separators)];
  const starts = new Int32Array(countLines(bytes, source) + 1);
  const numbers = new Int32Array(starts.length);
  const endOfLine = (from: number): number => {
    const end = bytes.indexOf(lineFeed, from);
    return end < 0 ? bytes.length : end;
  };
  let count = 0;
  let open = bytes.indexOf(quoteMark);
  for (let start = 0, number = 1; start < bytes.length; number++) {
    numbers[count] = number;
    let end = endOfLine(start);
    while (open >= 0 && open < end) {
      const close = endOfQuotation(bytes, open, borders);
      const next = bytes[close + 1] ?? lineFeed;
      if (close < 0 || (close > end && next !== space && !borders.includes(next))) {
        throw new InputError(`${source} has an unmatched quotation mark in line ${number}.`, "Close it or remove it.");
      }
      for (; end < close; end = endOfLine(end + 1)) number++;
      open = bytes.indexOf(quoteMark, close + 1);
    }
    requireWithin(source, end - start, dataLimits.lineBytes, "bytes a line");
    start = end + 1;
    starts[++count] = start;
  }
  const decode = createDecoder(bytes);
  return {
    count,
    text: (row) => (row < count ? decode(starts[row], starts[row + 1] - 1) : ""),
    number: (row) => numbers[row],
  };
}
