import { countOf, type Frequency, periodsPerYear } from "@shockwise/core";
import type { FileOptions } from "../options";
import { type Log, warn } from "../report";
import { countTo, rowsWhere } from "../table";
import { bareDate, dateForms, partsIn } from "./forms";
import { type Failure, parseDates, type Reading } from "./parse-dates";

/** How many dates of each frequency were left out. */
export type Mixture = Map<Frequency, number>;

export interface Choice {
  /** The positions that were read, and their texts. */
  kept: Int32Array;
  texts: readonly string[];
  reading: Reading | Failure;
  mixture?: Mixture;
}

/** The positions of each frequency, if every text shows by its own form that it is a year, a quarter or the like. */
function groupByFrequency(cells: readonly string[]): Map<Frequency, number[]> | undefined {
  const forms = dateForms.filter(({ frequency, loose }) => !loose && periodsPerYear(frequency));
  const known = new Map<string, Frequency | undefined>();
  const groups = new Map<Frequency, number[]>();
  for (const [position, cell] of cells.entries()) {
    // Digits with a mark between them, as in 1979.3, may be of any frequency.
    const isPlain = /^\d{4}(?:-\d\d)?$|\p{L}/u.test(cell);
    if (!known.has(cell))
      known.set(cell, isPlain ? forms.find((form) => partsIn(form, bareDate(cell)))?.frequency : undefined);
    const frequency = known.get(cell);
    if (!frequency) return undefined;
    if (groups.has(frequency)) groups.get(frequency)?.push(position);
    else groups.set(frequency, [position]);
  }
  return groups;
}

/**
 * Reads dates among which a publisher lists its series at several frequencies, such as years above quarters. It takes
 * the one that is asked for, or else the highest.
 */
export function readOneFrequency(
  cells: readonly string[],
  options: FileOptions,
  subject: string,
  hasAverages = false,
): Choice {
  function readAt(kept: Int32Array): Choice {
    const texts = kept.length === cells.length ? cells : Array.from(kept, (position) => cells[position]);
    return { kept, texts, reading: parseDates(texts, options.dateOrder, subject) };
  }
  // The Bureau of Labor Statistics lists a year's average as a thirteenth month or a fifth quarter.
  const periods = rowsWhere(cells.length, (position) => !/^\d{4}(M13|Q5)$/.test(cells[position]));
  const whole = readAt(periods.length > 0 && hasAverages ? periods : countTo(cells.length));
  const groups = "dates" in whole.reading ? undefined : groupByFrequency(cells);
  if (!groups || groups.size < 2) return whole;

  const highest = [...groups.keys()].reduce((a, b) => (Number(periodsPerYear(b)) > Number(periodsPerYear(a)) ? b : a));
  const wanted = options.frequency && groups.has(options.frequency) ? options.frequency : highest;
  const choices = new Map([...groups].map(([frequency, positions]) => [frequency, readAt(Int32Array.from(positions))]));
  // A mistyped date is alone in its form, or leaves a gap among the others. It is refused, and not left out.
  const isRun = ({ kept, reading }: Choice): boolean => kept.length > 1 && "dates" in reading && reading.flaws === 0;
  if (![...choices.values()].every(isRun)) return whole;
  const mixture = new Map(
    [...groups].flatMap(([frequency, { length }]) => (frequency === wanted ? [] : [[frequency, length]])),
  );
  return { ...(choices.get(wanted) as Choice), mixture };
}

export function reportMixture(mixture: Mixture, { dates }: Reading, log: Log): void {
  const others = [...mixture].map(([frequency, count]) => countOf(count, `${frequency} date`)).join(" and ");
  warn(
    log,
    "several-frequencies",
    `${log.source} lists several frequencies. Its ${dates.frequency} values were read, and ${others} left out.`,
    `For the others give --data.frequency ${[...mixture.keys()].join(" or ")}.`,
  );
}
