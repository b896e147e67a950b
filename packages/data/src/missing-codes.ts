import { countOf, quote, quoteList } from "@shockwise/core";
import { isDateHeading } from "./dates/names";
import { parseNumber } from "./grid/numbers";
import type { FileOptions } from "./options";
import { countMissing, type Log, warn } from "./report";
import { isNumeric, type Table } from "./table";

const frenchCodes = [-99.99, -999];
const likelyCode = /^-?(?:9{3,}(?:\.9+)?|99\.9+|123456789\d?|8{4,}|7{4,}|[\d.]+e\+[3-9]\d+)$|^-(?:9|99|88|77|9\.9+)$/;

/** Stata keeps most numbers in single precision. */
const matches = (value: number, code: number): boolean => value === code || value === Math.fround(code);

function blankOut(values: Float64Array, code: number, log: Log): void {
  let count = 0;
  for (let row = 0; row < values.length; row++) {
    if (!matches(values[row], code)) continue;
    values[row] = Number.NaN;
    count++;
  }
  countMissing(log, String(code), count);
}

function rangeOf(values: Float64Array, except: readonly number[] = []): [least: number, most: number] {
  let [least, most] = [Infinity, -Infinity];
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if ((value < least || value > most) && !except.some((code) => matches(value, code))) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
  }
  return [least, most];
}

/** An extreme that is spelt like a code and lies far from every other value. */
function findLikelyCode(values: Float64Array): number | undefined {
  return rangeOf(values).find((extreme) => {
    if (!likelyCode.test(String(extreme)) && !likelyCode.test(String(Number(extreme.toPrecision(7))))) return false;
    const [least, most] = rangeOf(values, [extreme]);
    return Math.max(least - extreme, extreme - most) > most - least;
  });
}

/** Blanks the user's numeric codes and French's, in place, and warns of any other value that looks like a code. */
export function applyMissingCodes(table: Table, options: FileOptions, log: Log): void {
  const own = (options.missing ?? []).map((code) => (typeof code === "number" ? code : parseNumber(code, ".")));
  const isDeclared = options.frenchCodes ?? (/-99\.99/.test(table.preamble ?? "") || undefined);
  const [blanked, kept]: string[][] = [[], []];
  const suspects = new Map<number, string[]>();
  for (const { name, values } of table.columns.filter(isNumeric)) {
    if (isDateHeading(name)) continue;
    for (const code of own) if (!Number.isNaN(code)) blankOut(values, code, log);
    for (const code of isDeclared === false ? [] : frenchCodes) {
      if (!values.includes(code) && !values.includes(Math.fround(code))) continue;
      // A balance that runs below the code may well pass through it.
      const isValue =
        !isDeclared && values.some((value) => value < code - 1e-3 && value !== -999 && !likelyCode.test(String(value)));
      if (!isValue) blankOut(values, code, log);
      if (!isDeclared) (isValue ? kept : blanked).push(name);
    }
    const code = findLikelyCode(values);
    const isSettled = code === undefined || (isDeclared === false && frenchCodes.includes(code));
    if (!isSettled) suspects.set(code, [...(suspects.get(code) ?? []), name]);
  }

  const where = (names: string[]): string => `${quoteList([...new Set(names)])} of ${log.source}`;
  if (blanked.length > 0) {
    warn(
      log,
      "missing-code-assumed",
      `In ${where(blanked)}, -99.99 or -999 was taken for a missing value.`,
      "Confirm it with --data.french-codes, or keep the numbers with --no-data.french-codes.",
    );
  }
  if (kept.length > 0) {
    warn(
      log,
      "likely-missing-code",
      `In ${where(kept)}, -99.99 or -999 was kept as a number, since other values lie below it.`,
      "If it stands for a missing value, give --data.french-codes.",
    );
  }
  for (const [code, names] of suspects) {
    const subject =
      names.length > 1
        ? `${countOf(names.length, "column")}, ${where(names)}, hold`
        : `Column ${quote(names[0])} of ${log.source} holds`;
    warn(
      log,
      "likely-missing-code",
      `${subject} ${code}, which looks like a code for a missing value but was read as a number.`,
      `If it is one, give --data.missing=${code}.`,
    );
  }
}
