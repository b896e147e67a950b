import { type Dates, formatPeriod, InputError, periodsPerYear, quote } from "@shockwise/core";
import { datesOfDays, dayNumber, longestClosure } from "@shockwise/core/internal";
import type { FileOptions } from "../options";
import { samplePositions, sortedDistinct } from "../table";
import { bareDate, type DateForm, dateForms, lastResorts, partsIn } from "./forms";

export interface Reading {
  dates: Dates;
  form: DateForm;
  /** The calendar days, where those were written. */
  days?: Int32Array;
  /** How many steps between the sorted dates skip or repeat a period. A very long gap counts as three. */
  flaws: number;
  /** The years had two digits. */
  shortYears: boolean;
}

/** The first row that the best-fitting form cannot read, and how many it can. */
export interface Failure {
  row: number;
  readable: number;
  /** The last row of the unreadable stretch that starts there. */
  last: number;
}

/** The century of each two-digit year: they are taken as one stretch, which ends between 1941 and 2040. */
function centuries(shortYears: Set<number>): (year: number) => number {
  const sorted = [...shortYears].sort((a, b) => a - b);
  const gaps = sorted.map((year, i) => (sorted[i + 1] ?? sorted[0] + 100) - year);
  const last = sorted[gaps.indexOf(Math.max(...gaps))];
  const end = last + (last <= 40 ? 2000 : 1900);
  return (year) => end - ((last - year + 100) % 100);
}

function countFlaws({ frequency, periods }: Dates, written: Int32Array): number {
  const distinct = sortedDistinct(periods);
  const longestStep = periodsPerYear(frequency) ? 1 : longestClosure;
  const stepsOver = (length: number): number =>
    distinct.filter((period, t) => t > 0 && period - distinct[t - 1] > length).length;
  // Months that are mistaken for days leave a gap of nearly a year, which tells more than a skipped period does.
  const gaps = stepsOver(longestStep) + 2 * stepsOver(30 * longestStep);
  return gaps + (written === periods ? 0 : sortedDistinct(written).length - distinct.length);
}

function readIn(form: DateForm, texts: readonly string[]): Reading | Failure {
  if (!samplePositions(texts.length, 60).some((row) => partsIn(form, texts[row])))
    return { row: 0, last: 0, readable: 0 };
  const years = new Int32Array(texts.length);
  const [withins, days] = [new Uint8Array(texts.length), new Uint8Array(texts.length)];
  const shortYears = new Set<number>();
  const failure = { row: -1, last: -1, readable: 0 };
  for (let row = 0; row < texts.length; row++) {
    const parts = partsIn(form, texts[row]);
    if (!parts) {
      if (failure.row < 0 || failure.last === row - 1) failure.last = row;
      if (failure.row < 0) failure.row = row;
      continue;
    }
    failure.readable++;
    years[row] = Number(parts[0]);
    withins[row] = parts[1] ?? 1;
    days[row] = parts[2] ?? 1;
    if (years[row] < 100) shortYears.add(years[row]);
  }
  if (failure.row >= 0) return failure;

  const fullYear = centuries(shortYears);
  const perYear = periodsPerYear(form.frequency);
  const periods = years.map((written, row) => {
    const year = written < 100 ? fullYear(written) : written;
    return perYear ? perYear * year + withins[row] - 1 : dayNumber(year, withins[row], days[row]);
  });
  const dates = perYear ? coarsest({ frequency: form.frequency, periods }) : datesOfDays(periods);
  return {
    dates,
    form,
    days: perYear ? undefined : periods,
    flaws: countFlaws(dates, periods),
    shortYears: shortYears.size > 0,
  };
}

/** A month names its quarter or year if the rows come every third or twelfth month, as March, June, ... do. */
function coarsest(dates: Dates): Dates {
  const distinct = sortedDistinct(dates.periods);
  if (distinct.length < 3) return dates;
  for (const frequency of ["annual", "semiannual", "quarterly"] as const) {
    const step = Number(periodsPerYear(dates.frequency)) / Number(periodsPerYear(frequency));
    if (step > 1 && distinct.every((period) => (period - distinct[0]) % step === 0)) {
      return { frequency, periods: dates.periods.map((period) => Math.floor(period / step)) };
    }
  }
  return dates;
}

const isSame = (a: Dates, b: Dates): boolean =>
  a.frequency === b.frequency && a.periods.every((period, row) => period === b.periods[row]);

/** How often the dates turn from rising to falling, or back. */
function countTurns({ periods }: Dates): number {
  let [rises, falls] = [0, 0];
  for (let row = 1; row < periods.length; row++) {
    if (periods[row] > periods[row - 1]) rises++;
    if (periods[row] < periods[row - 1]) falls++;
  }
  return Math.min(rises, falls);
}

function ambiguity(best: Reading, rival: Reading, texts: readonly string[], subject: string): InputError {
  const label = ({ dates }: Reading, row: number): string => formatPeriod(dates.frequency, dates.periods[row]);
  const row = texts.findLastIndex((_, i) => label(best, i) !== label(rival, i));
  return new InputError(
    `In ${subject}, the order of day and month is ambiguous: ${quote(texts[row])} may stand for ${label(best, row)} or ${label(rival, row)}.`,
    `Give --data.date-order ${best.form.order} for the first, or --data.date-order ${rival.form.order} for the second.`,
    { option: "data.dateOrder" },
  );
}

/** Reads a column in the form that gives the most regular dates. `subject` is what a message calls the column. */
export function parseDates(
  cells: readonly string[],
  order: FileOptions["dateOrder"],
  subject: string,
): Reading | Failure {
  // A panel repeats its dates, and each is read once.
  const positions = new Map<string, number>();
  const positionOfRow = new Int32Array(cells.length);
  cells.forEach((cell, row) => {
    positionOfRow[row] = positions.get(cell) ?? positions.size;
    if (positionOfRow[row] === positions.size) positions.set(cell, positions.size);
  });
  const found = chooseReading([...positions.keys()].map(bareDate), order, subject);
  if (!("dates" in found))
    return { ...found, row: positionOfRow.indexOf(found.row), last: positionOfRow.indexOf(found.last) };
  const { frequency, periods } = found.dates;
  const byRow = (values: Int32Array): Int32Array => positionOfRow.map((position) => values[position]);
  return { ...found, dates: { frequency, periods: byRow(periods) }, days: found.days && byRow(found.days) };
}

function chooseReading(texts: readonly string[], order: FileOptions["dateOrder"], subject: string): Reading | Failure {
  const attempt = (forms: DateForm[]): (Reading | Failure)[] =>
    forms.filter((form) => !order || !form.order || form.order === order).map((form) => readIn(form, texts));
  const isReading = (found: Reading | Failure): found is Reading => "dates" in found;
  const isRun = ({ flaws, dates }: Reading): boolean =>
    flaws === 0 && new Set(dates.periods).size === texts.length && texts.length >= 6;
  const attempts = attempt(dateForms);
  const readings = attempts.some(isReading)
    ? attempts.filter(isReading)
    : attempt(lastResorts).filter(isReading).filter(isRun);
  if (readings.length === 0) return (attempts as Failure[]).reduce((a, b) => (b.readable > a.readable ? b : a));

  const cost = ({ flaws, dates, form }: Reading): number => flaws + (form.order ? countTurns(dates) : 0);
  const [best, ...rest] = readings.length > 1 ? readings.toSorted((a, b) => cost(a) - cost(b)) : readings;
  const rival = best.form.order && rest.find(({ form, dates }) => form.order && !isSame(dates, best.dates));
  if (rival && rival.flaws <= 2 * best.flaws && cost(rival) <= 2 * cost(best))
    throw ambiguity(best, rival, texts, subject);
  return best;
}
