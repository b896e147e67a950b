import { countOf, InputError, periodsPerYear } from "@shockwise/core";
import type { VarSeries } from "@shockwise/structural";
import type { SeasonalParts, Settings } from "../options";

export interface Calendar {
  /** Rows in a year; undefined when nothing tells. */
  period?: number;
  /** The season of the first row used, from 0. */
  first: number;
  parts: SeasonalParts;
}

const fewestYears = 4;

export const hasSeasons = ({ mean, roots, variance }: SeasonalParts): boolean => mean || roots || variance;

function readDates(
  { timeline: { dates }, rows }: VarSeries,
  { period, firstSeason }: Settings,
): Omit<Calendar, "parts"> {
  if (!dates) {
    if (firstSeason === undefined || firstSeason <= (period ?? Infinity)) {
      return { period, first: (rows[0] + (firstSeason ?? 1) - 1) % (period ?? 1) };
    }
    throw new InputError(`Option "firstSeason" is ${firstSeason}, in a year of ${period}.`, `Use 1 to ${period}.`, {
      option: "firstSeason",
    });
  }
  const perYear = periodsPerYear(dates.frequency);
  if (firstSeason === undefined && (period === undefined || period === perYear)) {
    return { period: perYear, first: dates.periods[0] % (perYear ?? 1) };
  }
  const option = firstSeason === undefined ? "period" : "firstSeason";
  throw new InputError(
    `Option "${option}" is for data with no dates, and these data are ${dates.frequency}.`,
    "Leave it out: the seasons come from the dates.",
    { option },
  );
}

export function readCalendar(series: VarSeries, settings: Settings): Calendar {
  const { seasonal, heteroskedastic, stationarity, unitRoots } = settings;
  const asked = typeof seasonal === "boolean" ? { mean: seasonal, roots: seasonal, variance: seasonal } : seasonal;
  const parts = { ...asked, variance: asked.variance && heteroskedastic };
  const calendar = { ...readDates(series, settings), parts };
  const needs = {
    seasonal: hasSeasons(parts),
    stationarity: stationarity === "seasonal",
    unitRoots: unitRoots.some(({ frequency }) => frequency > 0),
  };
  const option = Object.entries(needs).find(([, needed]) => needed)?.[0];
  if (option === undefined || (calendar.period ?? 1) > 1) return calendar;
  const { dates } = series.timeline;
  const without = option === "seasonal" ? `set "seasonal" to false` : `leave "${option}" out`;
  throw new InputError(
    `Option "${option}" asks for seasons, and these data ${dates ? `are ${dates.frequency}` : "have no dates"}.`,
    dates
      ? `Use monthly or quarterly data, or ${without}.`
      : `Give "period" the rows in a year, 12 or 4, or ${without}.`,
    { option: dates ? option : "period" },
  );
}

export function chooseLags({ series: { rows } }: VarSeries, { period, parts }: Calendar, given?: number): number {
  const lags = given ?? (period && period + 1);
  if (lags === undefined) {
    throw new InputError(
      `Option "lags" has no default when the length of a year is unknown.`,
      "Give the number of lags.",
      {
        option: "lags",
      },
    );
  }
  if (period === undefined || !hasSeasons(parts) || rows - lags >= fewestYears * period) return lags;
  throw new InputError(
    `There are too few years for the seasons: ${countOf(Math.max(0, rows - lags), "row")} after ${countOf(lags, "lag")}, where ${fewestYears} years take ${fewestYears * period}.`,
    `Use a longer sample or fewer lags, or set "seasonal" to false.`,
    { option: "seasonal" },
  );
}
