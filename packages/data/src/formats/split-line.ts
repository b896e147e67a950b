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

/** One cell of a line, without splitting the rest where that can be avoided. */
export function cellOfLine(line: string, separator: string, column: number): string {
  let [start, end] = [0, line.indexOf(separator)];
  for (let j = 0; j < column && end >= 0; j++) [start, end] = [end + 1, line.indexOf(separator, end + 1)];
  const isPlain = end >= 0 && separator !== " " && line.lastIndexOf(quoteMark, end) < 0;
  return isPlain ? line.slice(start, end).trim() : (splitLine(line, separator)[column] ?? "");
}
