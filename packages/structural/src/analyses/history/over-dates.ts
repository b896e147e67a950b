// An array over dates is never held for every draw. Each draw's parameters are, and all draws walk through the sample
// together, a stretch of dates at a time.
import { InputError, type Label, locateDate, type Timeline } from "@shockwise/core";
import { block, type Matrix, multiply, zeros } from "@shockwise/linalg";
import { DrawTable } from "../../bands/draw-table";
import { type Banded, band, type Drawn } from "../../bands/drawn";
import type { AnalysedDraw, DrawSample } from "../../draws/analysed-draw";
import type { Dynamics } from "../../dynamics/lag-polynomial";
import { residualsOf, rowsOf } from "../../dynamics/residuals";
import { shockWeights } from "../../dynamics/shocks";
import { propagate } from "../../dynamics/simulate";

/** How many numbers the draws of one stretch may take. */
const numbersHeld = 2e6;
const longestStretch = 1024;
/** A walk costs far more than a draw, so for medians alone they are held to about this many multiplications. */
const budget = 1.5e8;
const [fewestWalks, mostWalks, walksForBands] = [100, 300, 1000];

/** The rows from `first` up to `end`. */
export interface Stretch {
  first: number;
  end: number;
}

/** The rows between two of the user's dates. `option` is the one whose `from` and `to` they are. */
export function locateStretch(timeline: Timeline, { from, to }: { from?: Label; to?: Label }, option: string): Stretch {
  const first = from === undefined ? 0 : locateDate(timeline, from, `${option}.from`);
  const end = to === undefined ? timeline.labels.length : locateDate(timeline, to, `${option}.to`, "last") + 1;
  if (first < end) return { first, end };
  throw new InputError(`Option "${option}" ends before it starts.`, "Swap its dates.", { option: `${option}.to` });
}

/** As much of a draw as a walk needs. */
export interface Walked extends Dynamics {
  impact: Matrix;
  /** N x S: they turn residuals into shocks. */
  weights: Matrix;
}

/** How many numbers `keepForWalk` writes, and how many draws can walk `paths` paths each. */
export function walkNeeds({ outcomes, regressors }: DrawSample, shocks: number, paths: number, isWanted: boolean) {
  const affordable = Math.floor(budget / (paths * outcomes.cols * Math.max(1, regressors.data.length)));
  return {
    size: outcomes.cols * (regressors.cols + 2 * shocks),
    estimateOnly: !isWanted,
    mostDraws: isWanted ? walksForBands : Math.max(fewestWalks, Math.min(mostWalks, affordable)),
  };
}

export function keepForWalk({ model }: AnalysedDraw, into: Float64Array): void {
  const { coefficients, impact } = model;
  into.set(coefficients.data);
  into.set(impact.data, coefficients.data.length);
  into.set(shockWeights(model).data, coefficients.data.length + impact.data.length);
}

function unpack({ outcomes: { cols: n }, regressors: { cols: k }, lags }: DrawSample, data: Float64Array): Walked {
  const shocks = (data.length / n - k) / 2;
  const part = (first: number, cols: number): Matrix => ({
    rows: n,
    cols,
    data: data.subarray(n * first, n * (first + cols)),
  });
  return { lags, coefficients: part(0, k), impact: part(k, shocks), weights: part(k + shocks, shocks) };
}

/** A stretch's regressors, residuals and shocks. The residuals of `excluded` rows are apart, and cause no shock. */
export function disturbances(sample: DrawSample, model: Walked, { first, end }: Stretch, excluded: readonly number[]) {
  const regressors = rowsOf(sample.regressors, first, end);
  const residuals = residualsOf({ outcomes: rowsOf(sample.outcomes, first, end), regressors }, model.coefficients);
  const apart = zeros(residuals.rows, residuals.cols);
  for (const t of excluded.filter((row) => row >= first && row < end)) {
    const { data } = rowsOf(residuals, t - first, t - first + 1);
    apart.data.set(data, (t - first) * data.length);
    data.fill(0);
  }
  return { regressors, residuals, apart, shocks: multiply(residuals, model.weights) };
}

/** The path that drivers cause, from the rows in `start` or else from zero. Each call goes on from the last. */
export function continuedPath(dynamics: Dynamics, start?: Matrix): (drivers: Matrix) => Matrix {
  const { lags } = dynamics;
  let recent = start;
  return ({ rows, cols, data }) => {
    const series = zeros(lags + rows, cols);
    if (recent) series.data.set(recent.data);
    series.data.set(data, lags * cols);
    propagate(dynamics, series);
    recent = block(series, rows, lags + rows, 0, cols);
    return rowsOf(series, lags, lags + rows);
  };
}

/** Gives one draw's cells for each stretch in turn, with the dates running slowest. */
export type Walk = (stretch: Stretch) => Float64Array;

/** The line and bands of an array with `width` cells for each of the `shown` dates. */
export function bandOverDates(
  drawn: Drawn,
  sample: DrawSample,
  { shown, width }: { shown: Stretch; width: number },
  startWalk: (model: Walked) => Walk,
): Banded {
  const count = drawn.draws?.count ?? 1;
  const length = Math.max(1, Math.min(longestStretch, shown.end, Math.floor(numbersHeld / (width * count))));
  const [estimate, draws] = [drawn.estimate, drawn.draws].map(
    (kept) =>
      kept && {
        walks: Array.from({ length: kept.count }, (_, r) => startWalk(unpack(sample, kept.draw(r)))),
        table: new DrawTable(length * width, kept.count, "draws"),
      },
  );
  const newArray = (): Float64Array => new Float64Array((shown.end - shown.first) * width);
  const values = newArray();
  const bands = draws && drawn.levels.map((level) => ({ level, lower: newArray(), upper: newArray() }));

  for (let first = 0; first < shown.end; ) {
    const isShown = first >= shown.first;
    const stretch = { first, end: Math.min(first + length, isShown ? shown.end : shown.first) };
    const offset = (first - shown.first) * width;
    first = stretch.end;
    if (!draws) {
      const cells = estimate?.walks[0](stretch) ?? [];
      if (isShown) values.set(cells, offset);
      continue;
    }
    const cells = (stretch.end - stretch.first) * width;
    for (const { walks, table } of estimate ? [estimate, draws] : [draws]) {
      table.clear(cells);
      for (const walk of walks) table.add(walk(stretch));
    }
    if (!isShown) continue;
    const part = band({ ...drawn, estimate: estimate?.table, centre: undefined, draws: draws.table }, cells);
    values.set(part.values, offset);
    for (const [b, { lower, upper }] of (part.bands ?? []).entries()) {
      bands?.[b].lower.set(lower, offset);
      bands?.[b].upper.set(upper, offset);
    }
  }
  return { values, bands };
}
