import { numericColumn } from "@shockwise/core";
import { createRandom, mean, standardDeviation } from "@shockwise/distributions";
import { Matrix } from "ml-matrix";
import type { BenchmarkContext } from "../benchmark";
import { outsideData } from "../files";
import type { PlainModel } from "./plain-draw";

export const variables = ["gs1", "gz_spread", "sp500", "gdp", "gdpdef"];
export const lags = 12;
/** The rows to January 1990. */
export const trainingEnd = 127;
export const randomWalk = ["gdp", "gdpdef"];

export type Table = Record<string, number[]>;

function simulate(): Table {
  const random = createRandom(1);
  const series = (persistence: number): number[] => {
    let level = 0;
    return Array.from({ length: 489 }, () => {
      level = persistence * level + 0.1 * random.normal();
      return level;
    });
  };
  return { ...Object.fromEntries(variables.map((name) => [name, series(0.9)])), z: series(0.9), mp_pm: series(0) };
}

/** The paper's variables, in plain logs and centred, with its transition variable and instrument. */
export async function monetaryData(context: BenchmarkContext): Promise<Table> {
  const frame = await outsideData(context, "us_monetary_monthly.csv");
  const read = (name: string): number[] => Array.from(frame ? numericColumn(frame, name) : simulate()[name]);
  const centred = variables.map((name, i) => {
    const values = read(name);
    const centre = mean(values);
    return [name, values.map((value) => (value - centre) / (frame && i >= 2 ? 100 : 1))];
  });
  return { ...Object.fromEntries(centred), z: read("z"), mp_pm: read("mp_pm").map((value) => value || 0) };
}

export function plainModel(data: Table, residualSds: readonly number[]): PlainModel {
  const rows = [...data.z.keys()].slice(trainingEnd);
  const at = (t: number): number[] => variables.map((name) => data[name][t]);
  const lagsOf = (t: number): number[] => Array.from({ length: lags }, (_, lag) => at(t - lag - 1)).flat();
  const z = rows.map((t) => data.z[t - 1]);
  return {
    lags,
    outcomes: new Matrix(rows.map(at)),
    regressors: new Matrix(rows.map((t) => [...lagsOf(t), data.mp_pm[t], 1])),
    z: z.map((value) => (value - mean(z)) / standardDeviation(z)),
    ownLag: variables.map((name) => Number(randomWalk.includes(name))),
    variances: residualSds.map((sd) => sd ** 2),
  };
}
