import { type Frequency, periodsPerYear } from "@shockwise/core";
import { monthOfName, romanQuarters } from "./names";

/** A year as written, and in it a quarter, a month, or a month and a day. */
export type Parts = [year: string, within?: number, day?: number];

/** One way to write dates. A column is read in a single form, never cell by cell. */
export interface DateForm {
  name: string;
  /** `daily` stands for any calendar day, whose spacing then gives the frequency. */
  frequency: Frequency;
  /** Set where the same text may be read in another order. */
  order?: "dmy" | "mdy" | "ymd";
  /** Tried only on a column that is known to hold dates, since ordinary numbers fit it too. */
  loose?: boolean;
  parts(text: string): Parts | undefined;
}

function form(
  name: string,
  frequency: Frequency,
  pattern: RegExp,
  read: (groups: string[]) => Parts | undefined,
  more: Partial<DateForm> = {},
): DateForm {
  const parts = (text: string): Parts | undefined => {
    const match = pattern.exec(text);
    return match ? read(match.slice(1)) : undefined;
  };
  return { name, frequency, parts, ...more };
}

const yearFirst = ([year, within]: string[]): Parts => [year, Number(within)];
const yearLast = ([within, year]: string[]): Parts => [year, Number(within)];
const month = (name: string): number => monthOfName(name) ?? 0;
const roman = (numeral: string): number => romanQuarters.indexOf(numeral) + 1;

/** 1979.25 is the start of the second quarter, and 1979.375 its middle. */
function decimalYear(perYear: number, offset: number, slack = 0.002): (groups: string[]) => Parts | undefined {
  return ([year, decimals = ""]) => {
    const position = Number(`0.${decimals}`) * perYear - offset;
    const nearest = Math.round(position);
    if (Math.abs(position - nearest) > Math.max(slack, perYear * 10 ** -Math.max(decimals.length, 2) * 0.7))
      return undefined;
    // Twelfths that were added up one by one reach a new year as 1959.999999999999.
    return nearest === perYear ? [String(+year + 1), 1] : [year, nearest + 1];
  };
}

/** Only the first or last day of a month is believed, since Stata counts days as well, from another year. */
function spreadsheetDay([serial]: string[]): Parts | undefined {
  const [date, next] = [0, 1].map((later) => new Date(Date.UTC(1899, 11, 30 + Number(serial) + later)));
  if (date.getUTCDate() !== 1 && next.getUTCDate() !== 1) return undefined;
  return [String(date.getUTCFullYear()), date.getUTCMonth() + 1, date.getUTCDate()];
}

/** The first week is the one that holds 4 January. */
function fridayOfWeek([year, week]: string[]): Parts {
  const sinceMonday = (new Date(Date.UTC(+year, 0, 4)).getUTCDay() + 6) % 7;
  const date = new Date(Date.UTC(+year, 0, 1 - sinceMonday + 7 * +week));
  return [String(date.getUTCFullYear()), date.getUTCMonth() + 1, date.getUTCDate()];
}

const threeNumbers = /^(\d{1,2})[-/.] ?(\d{1,2})[-/.] ?(\d{4}|\d{2})$/;
const fraction = /^(\d{4})(?:[.,](\d+))?$/;

/** Where two forms fit equally well, the earlier is taken. */
export const dateForms: DateForm[] = [
  form("year-month-day", "daily", /^(\d{4})[-/.年] ?(\d{1,2})[-/.月] ?(\d{1,2})[.日]?$/, ([y, m, d]) => [y, +m, +d]),
  form("year", "annual", /^(\d{4})(?:\.0+|A|Y)?$/, ([year]) => [year]),
  form("year and half", "semiannual", /^(\d{4})[-:/_ ]?[HS]([12])$/i, yearFirst),
  form("half and year", "semiannual", /^[HS]([12])[-:/_ ]?(\d{4})$/i, yearLast),
  form("year and quarter", "quarterly", /^(\d{4}|\d{2})[-:/_. ]{0,3}[QKT]0?([1-4])$/i, yearFirst),
  form("year and quarter", "quarterly", /^(\d{4})[-:/_. ]([1-4])Q$/i, yearFirst),
  form("quarter and year", "quarterly", /^[QKT]([1-4])[-:/_.' ]{0,2}(\d{4}|\d{2})$/i, yearLast),
  form(
    "quarter and year",
    "quarterly",
    /^([1-4])(?:st|nd|rd|th|\.)? ?(?:Q|qtr\.?|quarter|quartal)[-/', ]{0,2}(\d{4}|\d{2})$/i,
    yearLast,
  ),
  form("year and quarter", "quarterly", /^(\d{4})[-:/. ]?(I{1,3}|IV)$/, ([year, q]) => [year, roman(q)]),
  form("year and month", "monthly", /^(\d{4})(?:[-:/_ ]?M|[-:/_., 年])(\d{1,2})月?$/i, yearFirst),
  form("year and month", "monthly", /^(\d{4})(\d{2})$/, yearFirst),
  form("year and quarter", "quarterly", /^(\d{4})[-:/_., ]?0?([1-4])$/, yearFirst),
  form("month and year", "monthly", /^(\d{1,2})[-/.](\d{4})$/, yearLast),
  form("quarter and year", "quarterly", /^0?([1-4])[-/.](\d{4})$/, yearLast),
  form("month name and year", "monthly", /^(\p{L}+\.?)[-/,' ]{0,2}(\d{4}|\d{2})$/u, ([m, y]) => [y, month(m)]),
  form("year and month name", "monthly", /^(\d{4})[-/:, ]{0,2}(\p{L}+\.?)$/u, ([y, m]) => [y, month(m)]),
  // Saved as a number, October loses the zero of 1871.10.
  form("year and month", "monthly", /^(\d{4})[.,](0\d|1[0-2]?)$/, ([y, m]) => [y, Number(m.padEnd(2, "0"))]),
  form("fiscal year, by its start", "annual", /^(\d{4})[-/](\d{2}|\d{4})$/, ([from, to]) =>
    String(+from + 1).endsWith(to) ? [from] : undefined,
  ),
  form("ISO week, by its Friday", "daily", /^(\d{4})-?W(0[1-9]|[1-4]\d|5[0-3])$/, fridayOfWeek),
  form("decimal year", "quarterly", fraction, decimalYear(4, 0), { loose: true }),
  form("decimal year", "monthly", fraction, decimalYear(12, 0), { loose: true }),
  form("decimal year, mid-period", "quarterly", fraction, decimalYear(4, 0.5), { loose: true }),
  form("decimal year, mid-period", "monthly", fraction, decimalYear(12, 0.5), { loose: true }),
  form("year-month-day", "daily", /^(\d{4})(\d{2})(\d{2})$/, ([y, m, d]) => [y, +m, +d]),
  form("day first", "daily", threeNumbers, ([d, m, y]) => [y, +m, +d], { order: "dmy" }),
  form("month first", "daily", threeNumbers, ([m, d, y]) => [y, +m, +d], { order: "mdy" }),
  form("year first", "daily", /^(\d{2})[-/.](\d{2})[-/.](\d{2})$/, ([y, m, d]) => [y, +m, +d], { order: "ymd" }),
  form(
    "day, month name and year",
    "daily",
    /^(\d{1,2})(?:st|nd|rd|th)?[-/. ]{0,2}(\p{L}+\.?)[-/, ]{0,2}(\d{4}|\d{2})$/u,
    ([d, m, y]) => [y, month(m), +d],
  ),
  form(
    "month name, day and year",
    "daily",
    /^(\p{L}+\.?)[-/ ](\d{1,2})(?:st|nd|rd|th)?[-/, ]{1,2}(\d{4}|\d{2})$/u,
    ([m, d, y]) => [y, month(m), +d],
  ),
  form("year, month name and day", "daily", /^(\d{4})[-/ ](\p{L}+\.?)[-/ ](\d{1,2})$/u, ([y, m, d]) => [
    y,
    month(m),
    +d,
  ]),
  form("spreadsheet day number", "daily", /^([1-6]\d{4})$/, spreadsheetDay, { loose: true }),
];

/** A workbook has no date cell before 1900, so earlier dates stand among its date cells as text, in any form. */
function besideDateCells(early: DateForm): DateForm {
  function parts(text: string): Parts | undefined {
    const found = early.parts(text);
    return dateForms[0].parts(text) ?? (found?.[0].length === 4 && +found[0] < 1904 ? found : undefined);
  }
  return { ...early, name: `${early.name} before 1900, then dates`, frequency: "daily", parts };
}

/** Tried where no other form fits, and believed only if they give an unbroken run. */
export const lastResorts: DateForm[] = [
  ...dateForms
    .filter(({ frequency, loose }) => !loose && (frequency === "daily" || frequency === "monthly"))
    .map(besideDateCells),
  // As when 0.0833 was added for each month.
  form("decimal year that drifts", "monthly", fraction, decimalYear(12, 0, 0.35)),
];

const longestDate = 48;
const weekday = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const timeOfDay = /(?:T|,? )\d{1,2}:\d{2}(?::\d{2}(?:\.\d+)?)?(?: ?[AP]M)?(?: ?(?:Z|UTC|GMT|[+-]\d{2}(?::?\d{2})?))?$/i;
const footnote = /(?: ?\*+| ?\([a-z]\)| ?\[[a-z\d]{1,12}\]|(?<=\d) ?[pre])$/i;

/** A date without its weekday, its time of day, or a mark such as (p) for provisional. */
export function bareDate(text: string): string {
  if (text.length > longestDate) return "";
  if (/^\d[\dQ./-]*$/.test(text)) return text;
  return text
    .replace(/\s+/g, " ")
    .replace(/[‐‑–]/g, "-")
    .replace(/^'/, "")
    .replace(weekday, "")
    .replace(timeOfDay, "")
    .replace(footnote, "");
}

const daysInMonth = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** The parts of a bare date in one form, if the calendar has it. */
export function partsIn({ parts, frequency }: DateForm, text: string): Parts | undefined {
  const found = parts(text);
  if (!found) return undefined;
  const [written, within = 1, day = 1] = found;
  const year = Number(written);
  // Digits alone are as likely an amount as a date, unless the year is a usual one.
  const isUsual = (year >= 1500 && year <= 2200) || written.length === 2 || !/^[\d.,]+$/.test(text);
  if (!isUsual || !(within >= 1 && within <= (periodsPerYear(frequency) ?? 12))) return undefined;
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return day >= 1 && day <= (within === 2 && !isLeap ? 28 : daysInMonth[within - 1]) ? found : undefined;
}

export function looksLikeDate(text: string): boolean {
  if (!/\d/.test(text)) return false;
  const bare = bareDate(text);
  return dateForms.some((candidate) => partsIn(candidate, bare));
}
