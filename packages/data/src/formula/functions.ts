import { type Frequency, InputError, periodsPerYear } from "@shockwise/core";
import type { Lagger } from "../prepare/lags";
import type { Scope } from "./scope";

export interface Tools extends Pick<Scope, "each" | "option"> {
  lag: Lagger;
  frequency?: Frequency;
}

export interface SeriesFunction {
  /** Whether a number of periods follows the series. Where it is optional, it is 1 by default. */
  periods?: "optional" | "required";
  apply(x: Float64Array, periods: number, tools: Tools): Float64Array;
}

const pointwise = (apply: (value: number) => number): SeriesFunction => ({ apply: (x, _, { each }) => each(x, apply) });

const difference = (x: Float64Array, periods: number, { lag }: Tools): Float64Array =>
  lag(x, periods).map((earlier, t) => x[t] - earlier);

function annualisedGrowth(x: Float64Array, periods: number, tools: Tools): Float64Array {
  const perYear = tools.frequency === "weekly" ? 52 : tools.frequency && periodsPerYear(tools.frequency);
  if (!perYear) {
    throw new InputError(
      `growth() annualises, which needs weekly, monthly, quarterly or annual dates, and the data ${tools.frequency ? "are daily" : "have none"}.`,
      "Write it out, as in 100 * diff(log(x)), or aggregate with --data.frequency.",
      { option: tools.option },
    );
  }
  return difference(tools.each(x, Math.log), periods, tools).map((change) => (100 * perYear * change) / periods);
}

function movingAverage(x: Float64Array, periods: number, { lag }: Tools): Float64Array {
  // Sums over 1, 2, 4, ... periods make up any window in few passes, without a running sum's loss of digits.
  let [sum, block, covered] = [x.map(() => 0), x, 0];
  const plus = (a: Float64Array, b: Float64Array): Float64Array<ArrayBuffer> => a.map((value, t) => value + b[t]);
  for (let size = 1; size <= periods; size *= 2) {
    if (Math.floor(periods / size) % 2 === 1) {
      sum = plus(sum, shift(block, covered));
      covered += size;
    }
    block = plus(block, shift(block, size));
  }
  return sum.map((total) => total / periods);

  function shift(values: Float64Array, by: number): Float64Array {
    return by === 0 ? values : lag(values, by);
  }
}

function demean(x: Float64Array): Float64Array {
  const present = x.filter((value) => !Number.isNaN(value));
  const mean = present.reduce((sum, value) => sum + value, 0) / present.length;
  return x.map((value) => value - mean);
}

export const seriesFunctions = new Map<string, SeriesFunction>([
  ["log", pointwise(Math.log)],
  ["exp", pointwise(Math.exp)],
  ["sqrt", pointwise(Math.sqrt)],
  ["abs", pointwise(Math.abs)],
  ["demean", { apply: demean }],
  ["lag", { periods: "optional", apply: (x, periods, { lag }) => lag(x, periods) }],
  ["lead", { periods: "optional", apply: (x, periods, { lag }) => lag(x, -periods) }],
  ["diff", { periods: "optional", apply: difference }],
  ["growth", { periods: "optional", apply: annualisedGrowth }],
  ["ma", { periods: "required", apply: movingAverage }],
]);
