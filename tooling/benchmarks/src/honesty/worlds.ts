import { type Columns, formatPeriod, numericColumn, periodsPerYear, type ReducedForm, toFrame } from "@shockwise/core";
import { drawStudentT, type Random } from "@shockwise/distributions";
import { add, fromColumns, type Matrix, outerProduct, toColumns, zeros } from "@shockwise/linalg";
import {
  fitReducedForm,
  fixedEffects,
  lagSample,
  presampleOf,
  propagate,
  selectVarSeries,
} from "@shockwise/structural";
import { exampleData } from "../files";

interface Calibration {
  file: string;
  variables: string[];
  /** Growth rates that are summed to log levels. */
  levels?: string[];
  lags: number;
  from?: string;
  to?: string;
}

const quarterly = { file: "us_macro_quarterly.csv", lags: 4 };

/** VARs fitted to the shipped data, which then serve as the truth. */
export const calibrations = {
  quarterly: { ...quarterly, variables: ["gap", "infl", "gs1"], from: "1975Q4" },
  "quarterly levels": { ...quarterly, variables: ["growth", "infl", "gs1"], levels: ["growth", "infl"] },
  "quarterly growth": { ...quarterly, variables: ["growth", "unrate", "infl"] },
  "monthly levels": {
    file: "us_labor_monthly.csv",
    variables: ["production_sa", "jobs_sa", "prices_sa", "wage_sa"],
    levels: ["production_sa", "jobs_sa", "prices_sa", "wage_sa"],
    lags: 12,
    from: "1984-01",
    to: "2019-12",
  },
} satisfies Record<string, Calibration>;

export interface World {
  model: ReducedForm;
  /** Of every row, presample included. */
  dates: string[];
  perYear: number;
}

export async function calibrate({ file, levels = [], lags, ...specification }: Calibration): Promise<World> {
  const frame = await exampleData(file);
  const { frequency, periods } = frame.dates ?? { frequency: "annual", periods: new Int32Array(0) };
  const summed = (values: Float64Array): Float64Array => {
    let level = 0;
    return values.map((value) => {
      level += value;
      return level;
    });
  };
  const columns = specification.variables.map((name) => {
    const values = numericColumn(frame, name);
    return [name, levels.includes(name) ? summed(values) : values];
  });
  const date = Array.from(periods, (period) => formatPeriod(frequency, period));
  const series = selectVarSeries(toFrame({ date, ...Object.fromEntries(columns) }), specification);
  const model = fitReducedForm(lagSample(series, lags));
  return { model, dates: series.timeline.labels.map(String), perYear: periodsPerYear(frequency) ?? 1 };
}

/** Student's t with unit variance. */
export const fatTailed = (random: Random, df = 5): number => drawStudentT(random, df) * Math.sqrt((df - 2) / df);

/** The data that T x N shocks cause, from the real presample. `extra` columns cover the T rows. */
export function simulate(
  { model, dates }: World,
  impact: Matrix,
  shocks: Float64Array[],
  extra: Record<string, Float64Array> = {},
): Columns {
  const { lags, outcomes, variables } = model;
  const series = zeros(lags + outcomes.rows, outcomes.cols);
  series.data.set(presampleOf(model).data);
  series.data.set(add(fixedEffects(model), outerProduct(fromColumns(shocks), impact)).data, lags * outcomes.cols);
  const padded = Object.entries(extra).map(([name, values]) => [name, [...new Array(lags).fill(values[0]), ...values]]);
  const own = toColumns(propagate(model, series)).map((values, i) => [variables[i], values]);
  return { date: dates, ...Object.fromEntries([...own, ...padded]) };
}
