import {
  countOf,
  type DateRange,
  dropPresample,
  excludedRows,
  type Frame,
  InputError,
  periodsPerYear,
  requireDistinctColumns,
  requireFullRank,
  requireRoomFor,
  requireVariation,
  resolveColumn,
  type Span,
  selectTimeSeries,
  type Timeline,
  type Warning,
} from "@shockwise/core";
import { block, fromColumns, joinColumns, type Matrix, zeros } from "@shockwise/linalg";
import {
  type Calendar,
  type Deterministic,
  deterministicTerms,
  type FixedRegressor,
  fillLags,
  lagNames,
} from "./design";
import { fittedPart, fittedPositions } from "./exclusion";

/** The options that choose a VAR's data. */
export interface SeriesSpecification extends Span {
  variables: readonly string[];
  deterministic?: Deterministic;
  exogenous?: readonly string[];
  /** True takes the seasons from the dates. A number gives their count, with the first row in season 1. */
  seasonalDummies?: boolean | number;
  exclude?: readonly DateRange[];
}

/** The checked data of a VAR, before its lags are chosen. */
export interface VarSeries {
  variables: string[];
  /** Every row, by variable. */
  series: Matrix;
  /** Deterministic terms, then exogenous columns. */
  fixed: FixedRegressor[];
  calendar: Calendar;
  exogenous: string[];
  timeline: Timeline;
  /** The rows of the frame. */
  rows: Int32Array;
  /** The rows of `series` that serve only as lags, where the user excluded some. */
  excluded?: Int32Array;
  warnings: Warning[];
}

/** The regression of a VAR. `timeline` and `rows` leave out the presample, which `series` keeps. */
export interface VarSample extends VarSeries {
  lags: number;
  /** T x N. */
  outcomes: Matrix;
  /** T x K: lags, then the fixed regressors. */
  regressors: Matrix;
  regressorNames: string[];
  /** The rows of `outcomes` that are fitted, where those are not all. */
  fitted?: Int32Array;
}

function seasonsOf({ dates }: Timeline, wanted: boolean | number = false): Calendar["seasons"] {
  if (wanted === false) return undefined;
  const perYear = dates && periodsPerYear(dates.frequency);
  if (dates && perYear && perYear > 1 && (wanted === true || wanted === perYear)) {
    return { count: perYear, first: dates.periods[0] % perYear };
  }
  if (wanted !== true) return { count: wanted, first: 0 };
  throw new InputError(
    `Seasons come from quarterly or monthly dates, and these data ${dates ? `are ${dates.frequency}` : "have no dates"}.`,
    `Give "seasonalDummies" the number of rows in a cycle, or leave it out.`,
    { option: "seasonalDummies" },
  );
}

/** Takes a VAR's columns from a frame, refusing gaps and constant or collinear columns. */
export function selectVarSeries(frame: Frame, specification: SeriesSpecification): VarSeries {
  const { deterministic = "const" } = specification;
  const resolve = (names: readonly string[] = []): string[] => names.map((name) => resolveColumn(frame, name));
  const variables = resolve(specification.variables);
  const exogenous = resolve(specification.exogenous);
  requireDistinctColumns(frame, { variables, exogenous });

  const names = [...exogenous, ...variables];
  const { columns, rows, warnings, ...timeline } = selectTimeSeries(frame, names, specification);
  const calendar = { deterministic, seasons: seasonsOf(timeline, specification.seasonalDummies) };
  const terms = deterministicTerms(calendar, rows.length);
  // With fewer rows than columns everything is collinear, and `lagSample` has the more useful message.
  if (rows.length > terms.length + names.length) {
    names.forEach((name, j) => {
      requireVariation(name, columns[j]);
    });
    const design = fromColumns([...terms.map(({ values }) => values), ...columns]);
    requireFullRank(design, [...terms.map(({ name }) => name), ...names]);
  }
  const fixed = [...terms, ...exogenous.map((name, j) => ({ name, values: columns[j] }))];
  const series = fromColumns(columns.slice(exogenous.length));
  const { excluded, warnings: idle } = excludedRows(timeline, specification.exclude);
  const data = { variables, series, fixed, calendar, exogenous, timeline, rows, warnings: [...warnings, ...idle] };
  return excluded.length > 0 ? { ...data, excluded } : data;
}

/** The most lags that leave a residual covariance of full rank; negative if there are too few rows for any. */
export function mostLags({ series, fixed, excluded }: VarSeries): number {
  return Math.floor((series.rows - (excluded?.length ?? 0) - fixed.length - series.cols) / (series.cols + 1));
}

export function requireRowsForLags(data: VarSeries, lags: number, option = "lags"): void {
  const most = mostLags(data);
  if (lags <= most) return;
  const { cols } = data.series;
  const rows = `${data.series.rows - (data.excluded?.length ?? 0)}${data.excluded ? " that are not excluded" : ""}`;
  const needed = lags * (cols + 1) + data.fixed.length + cols;
  throw new InputError(
    `A VAR with ${countOf(cols, "variable")} and ${countOf(lags, "lag")} needs at least ${countOf(needed, "row")}, and the sample has ${rows}.`,
    most < 0
      ? "No number of lags fits: use a longer sample or fewer variables."
      : `The largest lag that fits is ${most}. Use fewer lags, or a longer sample.`,
    { option },
  );
}

/** Sets up the regression of each variable on `lags` lags of all of them. */
export function lagSample(data: VarSeries, lags: number): VarSample {
  requireRowsForLags(data, lags);
  const { series, fixed, variables } = data;
  const length = series.rows - lags;
  const lagged = series.cols * lags;
  requireRoomFor(4 * length * (lagged + fixed.length), "The regression", "Use fewer lags or variables.", "lags");
  const regressors = zeros(length, lagged + fixed.length);
  fillLags(series, lags, regressors);
  fixed.forEach(({ values }, j) => {
    for (let t = 0; t < length; t++) regressors.data[t * regressors.cols + lagged + j] = values[t + lags];
  });
  const sample = {
    ...data,
    lags,
    outcomes: block(series, lags, series.rows, 0, series.cols),
    regressors,
    regressorNames: [...lagNames(variables, lags), ...fixed.map(({ name }) => name)],
    timeline: dropPresample(data.timeline, lags),
    rows: data.rows.subarray(lags),
    fitted: fittedPositions(data, lags),
  };
  const fitted = fittedPart(sample);
  // A series can be an exact function of the lags, as a level is of its own difference.
  requireFullRank(joinColumns(fitted.regressors, fitted.outcomes), [...sample.regressorNames, ...variables]);
  return sample;
}
