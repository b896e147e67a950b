export type DecimalMark = "." | ",";

const longestNumber = 64;
const powersOfTen = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

const patterns: Record<DecimalMark, RegExp> = {
  ".": /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:([,'’\s])\d{3})(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  ",": /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:([.'’\s])\d{3})(?:\1\d{3})*)(?:,\d+)?|,\d+)(?:e[+-]?\d+)?$/i,
};

/** Digits with a sign and a mark, and NaN for anything else. Up to 15 are rounded rightly by one exact division. */
function parsePlain(text: string, mark: number): number {
  const negative = text.charCodeAt(0) === 45;
  let whole = 0;
  let digits = 0;
  let beforeMark = -1;
  for (let i = negative ? 1 : 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= 48 && code <= 57) {
      whole = 10 * whole + (code - 48);
      digits++;
    } else if (code === mark && beforeMark < 0) beforeMark = digits;
    else return Number.NaN;
  }
  if (digits === 0 || (beforeMark === digits && mark === 44)) return Number.NaN;
  if (digits > 15) return Number(mark === 44 ? text.replace(",", ".") : text);
  const size = beforeMark < 0 ? whole : whole / powersOfTen[digits - beforeMark];
  return negative ? -size : size;
}

/** Takes off a percent or currency sign, and turns a typeset or trailing minus, or parentheses, into a minus. */
function undecorated(text: string): string {
  return text
    .replace(/^\(([^-+].*)\)$/, "-$1")
    .replace(/^[−–]/, "-")
    .replace(/^(\d[\d.,]*)-$/, "-$1")
    .replace(/[０-９．，－％]/g, (wide) => wide.normalize("NFKC"))
    .replace(/^([+-]?)[$€£¥]\s?|\s?[%€]$/, "$1");
}

/** A number as a spreadsheet shows it, or NaN. 5.2% is 5.2. */
export function parseNumber(text: string, decimal: DecimalMark): number {
  const isLong = text.length > 17 && text.length <= longestNumber && decimal === ".";
  // With a point in it, text that JavaScript takes for a number is a plain decimal.
  const plain = isLong && text.includes(".") ? Number(text) : parsePlain(text, decimal === "." ? 46 : 44);
  if (!Number.isNaN(plain) || text.length > longestNumber || text === "") return plain;
  const bare = undecorated(text);
  if (!patterns[decimal].test(bare)) return Number.NaN;
  return Number(decimal === "." ? bare.replace(/[,'’\s]/g, "") : bare.replace(/[.'’\s]/g, "").replace(",", "."));
}

export const isNumberInSomeStyle = (text: string): boolean =>
  !Number.isNaN(parseNumber(text, ".")) || !Number.isNaN(parseNumber(text, ","));

/** Eurostat's letters after a space; or stars, letters in brackets, or a p, r or e. No unit, such as m or bn, is one. */
const flag =
  /(?<=[\d:.])(?:\s(?!bn$)[bcdefinprsuz]{1,3}|\s?(?:\*{1,3}|†|\([a-zA-Z]{1,3}\)|\[[a-zA-Z]{1,3}\]|[prePRE]))$/;

/** A cell without the flag that marks its value as provisional, estimated or the like. */
export const withoutFlag = (text: string): string => (text.length > longestNumber ? text : text.replace(flag, ""));
