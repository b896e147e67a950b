import { InputError } from "@shockwise/core";
import { dataLimits, requireWithin } from "../limits";

const quoteMark = '"';

/** The position of the mark that closes the quotation opened at `open`, or -1. A doubled mark stands for itself. */
function closingQuote(text: string, open: number): number {
  let at = text.indexOf(quoteMark, open + 1);
  while (at >= 0 && text[at + 1] === quoteMark) at = text.indexOf(quoteMark, at + 2);
  return at;
}

/** One line's cells, trimmed. A separator of " " stands for any run of spaces and tabs. */
export function splitLine(line: string, separator: string): string[] {
  const text = separator === " " ? line.trim().replaceAll("\t", " ") : line;
  if (!text.includes(quoteMark)) {
    const cells = text.split(separator === " " ? / +/ : separator);
    for (let j = 0; j < cells.length; j++) cells[j] = cells[j].trim();
    return cells;
  }
  const cells: string[] = [];
  for (let start = 0; start <= text.length; ) {
    while (text[start] === " ") start++;
    // A spreadsheet formula of the form ="007" only keeps its text from becoming a number.
    const open = text[start] === "=" && text[start + 1] === quoteMark ? start + 1 : start;
    const close = text[open] === quoteMark ? closingQuote(text, open) : -1;
    const next = text.indexOf(separator, Math.max(start, close));
    const end = next < 0 ? text.length : next;
    const isQuoted = close >= 0 && text.slice(close + 1, end).trim() === "";
    cells.push((isQuoted ? text.slice(open + 1, close).replaceAll('""', quoteMark) : text.slice(start, end)).trim());
    start = end + 1;
  }
  return cells;
}

export interface Lines {
  count: number;
  text(row: number): string;
  /** Counted from 1. It runs ahead of the row where a quoted cell spans lines. */
  number(row: number): number;
}

function countOccurrences(text: string, character: string, most: number): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0 && count <= most; at = text.indexOf(character, at + 1)) count++;
  return count;
}

function opensCell(text: string, at: number, separators: string): boolean {
  let before = at - 1;
  while (text[before] === " " && !separators.includes(" ")) before--;
  return before < 0 || `\r\n${separators}`.includes(text[before]);
}

/**
 * Indexes the lines without copying them, so that a large file is never held as strings of cells. A line break inside
 * a quoted cell ends no line. `separators` are the characters after which a quotation may open.
 */
export function indexLines(whole: string, separators: string, source: string): Lines {
  const text = /\r[^\r\n]/.test(whole) ? whole.replace(/\r(?!\r?\n)/g, "\n") : whole;
  const most = countOccurrences(text, "\n", dataLimits.rows) + 1;
  requireWithin(source, most, dataLimits.rows, "rows");
  const starts = new Int32Array(most + 1);
  const numbers = new Int32Array(most + 1);
  const endOfLine = (from: number): number => {
    const end = text.indexOf("\n", from);
    return end < 0 ? text.length : end;
  };
  let count = 0;
  let open = text.indexOf(quoteMark);
  for (let start = 0, number = 1; start < text.length; number++) {
    numbers[count] = number;
    let end = endOfLine(start);
    requireWithin(source, end - start, dataLimits.lineLength, "characters a line");
    while (open >= 0 && open < end) {
      const close = opensCell(text, open, separators) ? closingQuote(text, open) : open;
      const spansLines = close > end;
      if (close < 0 || (spansLines && !`\r\n ${separators}`.includes(text[close + 1] ?? "\n"))) {
        throw new InputError(`${source} has an unmatched quotation mark in line ${number}.`, "Close it or remove it.");
      }
      for (; end < close; end = endOfLine(end + 1)) number++;
      open = text.indexOf(quoteMark, close + 1);
    }
    requireWithin(source, end - start, dataLimits.lineLength, "characters a line");
    start = end + 1;
    starts[++count] = start;
  }
  return { count, text: (row) => text.slice(starts[row], starts[row + 1] - 1), number: (row) => numbers[row] };
}
