export type Measure = (text: string) => number;

const zeroWidth = /[\p{Mn}\p{Me}\p{Cf}]/u;
const doubleWidth = /[\p{sc=Han}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u30ff\uff01-\uff60]/u;

/** How many cells of a terminal a text takes. */
export function terminalWidth(text: string): number {
  let width = 0;
  for (const character of text) width += zeroWidth.test(character) ? 0 : doubleWidth.test(character) ? 2 : 1;
  return width;
}

/** The longest start of a text that fits, and at least one character. */
function fittingStart(text: string, width: number, measure: Measure): string {
  let start = "";
  let used = 0;
  for (const character of text) {
    used += measure(character);
    if (start && used > width) break;
    start += character;
  }
  return start;
}

/** Lines that fit the width, broken at spaces, or failing that after punctuation, or failing that anywhere. */
export function wrap(text: string, width: number, measure: Measure): string[] {
  const lines: string[] = [];
  for (let rest = text.trim(); rest; ) {
    let line = fittingStart(rest, width, measure);
    if (line !== rest && rest[line.length] !== " ") line = (/^.+ /.exec(line) ?? /^.+[_/.-]/.exec(line))?.[0] ?? line;
    lines.push(line.trimEnd());
    rest = rest.slice(line.length).trimStart();
  }
  return lines;
}

/** A text cut to fit. The cut is in the middle, since long names often differ only at the end. */
export function shorten(text: string, width: number, measure: Measure): string {
  if (measure(text) <= width) return text;
  const reverse = (part: string) => [...part].reverse().join("");
  const start = fittingStart(text, (width - measure("…")) * 0.6, measure);
  return `${start}…${reverse(fittingStart(reverse(text), width - measure(`${start}…`), measure))}`;
}
