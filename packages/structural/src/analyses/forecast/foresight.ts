import type { Frame } from "@shockwise/core";
import { block, type Matrix, outerProduct } from "@shockwise/linalg";
import type { AnalysedDraw } from "../../draws/analysed-draw";
import { rowsOf } from "../../dynamics/residuals";
import { impulseResponses } from "../../dynamics/responses";
import { pathOf } from "../../dynamics/simulate";
import { futureRegressors } from "../../sample/future";
import type { VarSample } from "../../sample/sample";
import type { ForecastOptions } from "./options";
import { growthReadings, type Reading, read } from "./readings";

/** What to forecast, as plain data. */
export interface ForecastPlan {
  /** Steps x K less the lags: the regressors that are not lags. */
  future: Matrix;
  /** The last rows of the data, as many as the lags and the readings reach back. */
  past: Matrix;
  /** Each variable as it is, and then the annual growth rates. */
  readings: Reading[];
  /** A sentence on each growth rate. */
  meanings: string[];
  /** The coverage of each band. The first is that of parameter intervals. */
  levels: number[];
}

export function planForecast(
  sample: VarSample,
  options: ForecastOptions,
  { frame, level, bands }: { frame: Frame; level: number; bands: readonly number[] },
): ForecastPlan {
  const { series, variables, lags } = sample;
  const growth = growthReadings(sample, options);
  const readings = [
    ...variables.map((_, variable) => ({ variable, weights: [1] })),
    ...growth.map(({ reading }) => reading),
  ];
  const reach = Math.max(lags, ...readings.map(({ weights }) => weights.length - 1));
  return {
    future: futureRegressors(frame, sample, options),
    past: block(series, series.rows - reach, series.rows, 0, series.cols),
    readings,
    meanings: growth.map(({ meaning }) => meaning),
    levels: [...new Set([level, ...bands])],
  };
}

/** How many cells [step, reading] a forecast has. */
export const forecastCells = ({ future, readings }: ForecastPlan): number => future.rows * readings.length;

/** Steps x N: the VAR run on from the end of its sample with no shock. */
export function meanPath(
  { model: { coefficients }, sample: { lags } }: AnalysedDraw,
  { future, past }: ForecastPlan,
): Matrix {
  const { rows: n, cols } = coefficients;
  const drivers = outerProduct(future, block(coefficients, 0, n, n * lags, cols));
  return pathOf({ coefficients, lags }, drivers, rowsOf(past, past.rows - lags, past.rows));
}

/** Steps x N: the shocks' variances ahead, where they are not all one. */
export function variancesAhead(draw: AnalysedDraw, { future }: ForecastPlan): Matrix | undefined {
  return draw.model.futureVariances?.(future.rows, draw.stream("future variances"));
}

/** [step, reading]: forecast-error variances, from an N x N impact matrix and its shocks' variances ahead. */
export function errorVariances(draw: AnalysedDraw, plan: ForecastPlan, impact: Matrix, ahead?: Matrix): Float64Array {
  const n = impact.rows;
  const width = plan.readings.length;
  const dynamics = { coefficients: draw.model.coefficients, lags: draw.sample.lags };
  const responses = impulseResponses(dynamics, impact, plan.future.rows - 1);
  const squares = read(plan.readings, responses, { variables: n, columns: n }).map((value) => value * value);
  const variances = new Float64Array(forecastCells(plan));
  for (let cell = 0; cell < variances.length; cell++) {
    const step = Math.floor(cell / width);
    let sum = ahead || step === 0 ? 0 : variances[cell - width];
    for (let h = ahead ? 0 : step; h <= step; h++) {
      const first = (h * width + (cell % width)) * n;
      for (let s = 0; s < n; s++) sum += squares[first + s] * (ahead ? ahead.data[(step - h) * n + s] : 1);
    }
    variances[cell] = sum;
  }
  return variances;
}
