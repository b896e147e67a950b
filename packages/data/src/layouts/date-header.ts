import { looksLikeDate } from "../dates/forms";
import { type Choice, readOneFrequency } from "../dates/mixed-frequencies";
import { parseSubperiod, romanQuarters } from "../dates/names";
import type { Reading } from "../dates/parse-dates";
import { kindOf } from "../grid/cell-kind";
import { type Cell, filledWidth, type Grid } from "../grid/grid";
import type { FileOptions } from "../options";
import { samplePositions } from "../table";

/** A header whose columns are dates. */
export interface DateHeader extends Choice {
  reading: Reading;
  /** Its last row. */
  row: number;
  /** The first column after the labels of the series. */
  start: number;
  /** The column of each date. */
  columns: number[];
  /** The headings of the other columns after the labels. */
  others: string[];
}

const fewestDates = 6;
const isYear = (text: string): boolean => /^(1[5-9]|2[01])\d\d$/.test(text);
const textsOf = (cells: readonly Cell[]): string[] => cells.slice(0, filledWidth(cells)).map(String);

/** Years above months or quarters, as one row. A year that is written once holds until the next. */
function underYears(upper: readonly string[], lower: readonly string[]): string[] | undefined {
  if (!upper.some(isYear)) return undefined;
  let year = "";
  const joined = lower.map((text, j) => {
    if (upper[j]) year = isYear(upper[j]) ? upper[j] : "";
    const roman = romanQuarters.indexOf(text) + 1;
    const period = roman ? { perYear: 4, number: roman } : parseSubperiod(text);
    return year && period ? `${year}${period.perYear === 4 ? "Q" : "M"}${period.number}` : text;
  });
  return joined.some((text, j) => text !== lower[j]) ? joined : undefined;
}

function asHeader(texts: readonly string[], row: number, options: FileOptions): DateHeader | undefined {
  // Nearly every row of a wide file is settled by a few of its cells.
  if (looksLikeDate(texts[0] ?? "") || !samplePositions(texts.length, 60).some((j) => looksLikeDate(texts[j])))
    return undefined;
  const dated = texts.flatMap((text, j) => (j > 0 && looksLikeDate(text) ? [j] : []));
  const [start] = dated;
  if (dated.length < fewestDates) return undefined;
  const others = texts.filter((text, j) => j > start && text !== "" && !looksLikeDate(text));
  if (others.length > dated.length / 3 || others.some((text) => kindOf(text) !== "word")) return undefined;
  const choice = readOneFrequency(
    dated.map((j) => texts[j]),
    { frequency: options.frequency, dateOrder: options.dateOrder },
    "the header",
  );
  const { reading, kept } = choice;
  if (!("dates" in reading) || new Set(reading.dates.periods).size < kept.length) return undefined;
  // A selection of years may skip some, if it keeps their order.
  const { periods } = reading.dates;
  const isOrdered = periods.every((period, t) => t === 0 || period > periods[t - 1] === periods[1] > periods[0]);
  if (reading.flaws > (isOrdered ? kept.length / 4 : 0)) return undefined;
  return { ...choice, reading, row, start, columns: Array.from(kept, (i) => dated[i]), others };
}

/** The dates across a row, or across it and the next, if it has a run of them. */
export function dateHeaderAt(grid: Grid, row: number, options: FileOptions): DateHeader | undefined {
  const texts = textsOf(grid.cells(row));
  const joined = row + 1 < grid.rows ? underYears(texts, textsOf(grid.cells(row + 1))) : undefined;
  return (joined && asHeader(joined, row + 1, options)) ?? asHeader(texts, row, options);
}
