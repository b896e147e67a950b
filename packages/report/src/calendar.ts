import {
  formatPeriod,
  type Label,
  type LabelledArray,
  parsePeriod,
  periodsPerYear,
  type Result,
} from "@shockwise/core";
import { reindexArray } from "@shockwise/core/variants";

export type PeriodName = "year" | "half-year" | "quarter" | "month" | "week" | "day";

const periodNames = { annual: "year", semiannual: "half-year", quarterly: "quarter", monthly: "month" } as const;
const forecasts = ["forecast", "scenario"];

const periodOf = (label: unknown) => (typeof label === "string" ? parsePeriod(label) : undefined);

export const isDated = (labels: readonly Label[]): boolean => labels.length > 0 && labels.every(periodOf);

/** What one step of a result's time series is, read from its sample. Undefined if the data have no dates. */
export function periodName({ sample }: Result): PeriodName | undefined {
  const [from, to] = [periodOf(sample?.from), periodOf(sample?.to)];
  if (!sample || !from || !to) return undefined;
  if (from.frequency !== "daily" && from.frequency !== "weekly") return periodNames[from.frequency];
  return (to.period - from.period) / sample.observations > 4 ? "week" : "day";
}

function renameDimension(array: LabelledArray, from: string, to: string, labels: Label[]): LabelledArray {
  const rename = (dim: string) => (dim === from ? to : dim);
  return {
    ...array,
    dates: undefined,
    dims: array.dims.map(rename),
    labels: Object.fromEntries(array.dims.map((dim) => [rename(dim), dim === from ? labels : array.labels[dim]])),
    figure: array.figure && { ...array.figure, x: rename(array.figure.x) },
  };
}

/** For a forecast that was stored without its dates. The variants of a robustness check share them only if their samples end together. */
function withForecastDates(array: LabelledArray, { sample, robustness }: Result): LabelledArray {
  const end = periodOf(sample?.to);
  const steps = array.labels.step;
  const endsApart = robustness?.variants.some((variant) => variant.sample && variant.sample.to !== sample?.to);
  if (!end || !periodsPerYear(end.frequency) || endsApart || !steps.every(Number.isInteger)) return array;
  const dates = steps.map((step) => formatPeriod(end.frequency, end.period + Number(step)));
  return renameDimension(array, "step", "date", dates);
}

/** Values by regime, spread over the dates between the option `breaks`. */
function withRegimeDates(array: LabelledArray, { sample, options, robustness }: Result): LabelledArray {
  const [from, to] = [periodOf(sample?.from), periodOf(sample?.to)];
  const breaks = Array.isArray(options.breaks) ? options.breaks.map((date) => periodOf(String(date))) : [];
  const perYear = from && periodsPerYear(from.frequency);
  if (!from || !to || !perYear || robustness || breaks.length !== array.labels.regime.length - 1) return array;
  const starts = breaks.map((date) =>
    date ? Math.floor((date.period * perYear) / (periodsPerYear(date.frequency) ?? Number.NaN)) : Number.NaN,
  );
  if (starts.some(Number.isNaN)) return array;
  const periods = Array.from({ length: to.period - from.period + 1 }, (_, t) => from.period + t);
  const regime = periods.map((period) => array.labels.regime[starts.filter((start) => start <= period).length]);
  const dates = periods.map((period) => formatPeriod(from.frequency, period));
  return renameDimension(reindexArray(array, { regime }), "regime", "date", dates);
}

/** An array on the calendar, where its steps or regimes stand for dates. */
export function withDates(key: string, array: LabelledArray, result: Result): LabelledArray {
  if (array.dims.includes("date")) return array;
  if (array.dates && array.dims.includes("step")) return renameDimension(array, "step", "date", array.dates);
  if (forecasts.includes(key) && array.dims.includes("step")) return withForecastDates(array, result);
  return array.figure?.x === "regime" && array.dims.includes("regime") ? withRegimeDates(array, result) : array;
}
