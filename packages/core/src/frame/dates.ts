export type Frequency = "annual" | "semiannual" | "quarterly" | "monthly" | "weekly" | "daily";

/**
 * One whole number a row. For annual to monthly data it counts periods from the start of year 0, so
 * 1979Q3 is 4 * 1979 + 2. For weekly and daily data it counts days from 1970-01-01.
 */
export interface Dates {
  readonly frequency: Frequency;
  readonly periods: Int32Array;
}

export interface Period {
  frequency: Frequency;
  period: number;
}

const millisecondsADay = 86_400_000;
const pad = (value: number, width: number): string => String(value).padStart(width, "0");

/** 1, 2, 4 or 12, and undefined for weekly and daily data, whose years differ in length. */
export function periodsPerYear(frequency: Frequency): number | undefined {
  return { annual: 1, semiannual: 2, quarterly: 4, monthly: 12, weekly: undefined, daily: undefined }[frequency];
}

/** Days from 1970-01-01. A month past 12 runs into the next year. */
export function dayNumber(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month - 1, day) / millisecondsADay;
}

/** `1979`, `1979H2`, `1979Q3`, `1979-07` or `1979-07-06`. */
export function formatPeriod(frequency: Frequency, period: number): string {
  if (frequency === "annual") return pad(period, 4);
  if (frequency === "semiannual") return `${pad(Math.floor(period / 2), 4)}H${(period % 2) + 1}`;
  if (frequency === "quarterly") return `${pad(Math.floor(period / 4), 4)}Q${(period % 4) + 1}`;
  if (frequency === "monthly") return `${pad(Math.floor(period / 12), 4)}-${pad((period % 12) + 1, 2)}`;
  return new Date(period * millisecondsADay).toISOString().slice(0, 10);
}

/** The reverse of `formatPeriod`. It also takes `1979-Q3`, `1979q3` and `1979m7`. */
export function parsePeriod(text: string): Period | undefined {
  const match = /^(\d{4})(?:[- ]?h([12])|[- ]?q([1-4])|[-m](\d{1,2})(?:-(\d{1,2}))?)?$/i.exec(text.trim());
  if (!match) return undefined;
  const [year, half, quarter, month, day] = match.slice(1).map(Number);
  if (half) return { frequency: "semiannual", period: 2 * year + half - 1 };
  if (quarter) return { frequency: "quarterly", period: 4 * year + quarter - 1 };
  if (Number.isNaN(month)) return { frequency: "annual", period: year };
  if (month < 1 || month > 12) return undefined;
  if (Number.isNaN(day)) return { frequency: "monthly", period: 12 * year + month - 1 };
  const period = dayNumber(year, month, day);
  return day >= 1 && period < dayNumber(year, month + 1, 1) ? { frequency: "daily", period } : undefined;
}

/** The first and last day of a period. A week is known by the one day that names it. */
export function daysOfPeriod({ frequency, period }: Period): [first: number, last: number] {
  const perYear = periodsPerYear(frequency);
  if (perYear === undefined) return [period, period];
  const months = 12 / perYear;
  return [dayNumber(0, period * months + 1, 1), dayNumber(0, (period + 1) * months + 1, 1) - 1];
}

/** The period of `frequency` that holds a day. */
export function periodOfDay(frequency: Frequency, day: number): number {
  const perYear = periodsPerYear(frequency);
  if (perYear === undefined) return day;
  const date = new Date(day * millisecondsADay);
  return date.getUTCFullYear() * perYear + Math.floor((date.getUTCMonth() * perYear) / 12);
}

/** Gives calendar days the frequency that their usual spacing shows: any day inside a period names it. */
export function datesOfDays(days: Int32Array): Dates {
  const sorted = days.toSorted();
  const steps = sorted.subarray(1).map((day, i) => day - sorted[i]);
  const gaps = steps.filter((step) => step > 0).sort();
  // The lower quartile, so that skipped periods do not lower the frequency and are reported as gaps.
  const usual = gaps[gaps.length >> 2] ?? 1;
  const longestStep: [Frequency, number][] = [
    ["daily", 4],
    ["weekly", 20],
    ["monthly", 70],
    ["quarterly", 175],
    ["semiannual", 250],
  ];
  const frequency = longestStep.find(([, longest]) => usual <= longest)?.[0] ?? "annual";
  return { frequency, periods: days.map((day) => periodOfDay(frequency, day)) };
}
