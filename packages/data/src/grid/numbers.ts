export type DecimalMark = "." | ",";

const longestNumber = 64;
const powersOfTen = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

const patterns: Record<DecimalMark, RegExp> = {
  ".": /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:([,'’\s])\d{3})(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  ",": /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:([.'’\s])\d{3})(?:\1\d{3})*)(?:,\d+)?|,\d+)(?:e[+-]?\d+)?$/i,
};

/** Up to 15 digits with a sign and a mark, which one exact division rounds rightly. NaN for anything else. */
function parseShort(text: string, mark: number): number {
  const negative = text.charCodeAt(0) === 45;
  let whole = 0;
  let digits = 0;
  let beforeMark = -1;
  for (let i = negative ? 1 : 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= 48 && code <= 57 && digits < 15) {
      whole = 10 * whole + (code - 48);
      digits++;
    } else if (code === mark && beforeMark < 0) beforeMark = digits;
    else return Number.NaN;
  }
  if (digits === 0 || (beforeMark === digits && mark === 44)) return Number.NaN;
  const size = beforeMark < 0 ? whole : whole / powersOfTen[digits - beforeMark];
  return negative ? -size : size;
}

/** Takes off a percent or currency sign, and turns a typeset minus or an accountant's parentheses into a minus. */
function undecorated(text: string): string {
  return text
    .replace(/^\(([^-+].*)\)$/, "-$1")
    .replace(/^[−–]/, "-")
    .replace(/^([+-]?)[$€£¥]\s?|\s?[%€]$/, "$1");
}

/** A number as a spreadsheet shows it, or NaN. 5.2% is 5.2. */
export function parseNumber(text: string, decimal: DecimalMark): number {
  const short = parseShort(text, decimal === "." ? 46 : 44);
  if (!Number.isNaN(short) || text.length > longestNumber || text === "") return short;
  if (decimal === "." && /^-?\d+\.\d+(?:e[+-]?\d+)?$/i.test(text)) return Number(text);
  const bare = undecorated(text);
  if (!patterns[decimal].test(bare)) return Number.NaN;
  return Number(decimal === "." ? bare.replace(/[,'’\s]/g, "") : bare.replace(/[.'’\s]/g, "").replace(",", "."));
}

export const isNumberInSomeStyle = (text: string): boolean =>
  !Number.isNaN(parseNumber(text, ".")) || !Number.isNaN(parseNumber(text, ","));
