import { InputError, periodsPerYear, quote } from "@shockwise/core";
import { type Matrix, zeros } from "@shockwise/linalg";
import { locateVariable } from "../../sample/names";
import type { VarSample } from "../../sample/sample";
import { resolveCumulate } from "../responses/shock-sizes";
import type { ForecastOptions } from "./options";

/** What a forecast shows: a variable's weighted sum over the current period and those before it. */
export interface Reading {
  variable: number;
  weights: number[];
}

const option = "forecast.annualGrowth";

/** The readings that `annualGrowth` asks for, and a sentence on each. */
export function growthReadings(
  { variables, timeline: { dates }, series }: VarSample,
  { annualGrowth = [], cumulate }: ForecastOptions,
): { reading: Reading; meaning: string }[] {
  if (annualGrowth.length === 0) return [];
  const year = dates && periodsPerYear(dates.frequency);
  if (!year || series.rows <= year) {
    const cause = year ? "cover no more than a year" : dates ? `are ${dates.frequency}` : "have no dates";
    const remedy = "Use monthly, quarterly or annual data, or leave it out.";
    throw new InputError(`Annual growth needs a fixed number of rows in a year, and these data ${cause}.`, remedy, {
      option,
    });
  }
  const isChange = resolveCumulate(variables, cumulate);
  return annualGrowth.map((wish) => {
    const { variable: name, of } = typeof wish === "string" ? { variable: wish, of: undefined } : wish;
    const variable = locateVariable(variables, name, option);
    const overAYear = (weight: number): number[] => new Array<number>(year).fill(weight);
    const [weights, words] = {
      log: [
        [1, ...overAYear(0).slice(1), -1],
        "change from a year before, which is growth in percent if it is 100 times a log",
      ],
      change: [overAYear(1), "sum over the last year"],
      "annual-rate": [overAYear(1 / year), "average over the last year"],
    }[of ?? (isChange[variable] ? "change" : "log")] as [number[], string];
    return { reading: { variable, weights }, meaning: `For ${quote(variables[variable])} it is the ${words}.` };
  });
}

/**
 * [step, reading, column]: the readings of paths that are flat as [step, variable, column]. Before the first step a path
 * is zero, or for a single one, the rows of `past`.
 */
export function read(
  readings: readonly Reading[],
  paths: Float64Array,
  { variables: n, columns = 1, past }: { variables: number; columns?: number; past?: Matrix },
): Float64Array {
  const steps = paths.length / (n * columns);
  const out = zeros(steps * readings.length, columns).data;
  for (const [k, { variable, weights }] of readings.entries()) {
    for (const [lag, weight] of weights.entries()) {
      if (weight === 0) continue;
      for (let step = 0; step < steps; step++) {
        const to = (step * readings.length + k) * columns;
        const from = ((step - lag) * n + variable) * columns;
        if (step >= lag) for (let c = 0; c < columns; c++) out[to + c] += weight * paths[from + c];
        else if (past) out[to] += weight * past.data[past.data.length + from];
      }
    }
  }
  return out;
}
