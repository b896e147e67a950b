import {
  alignColumn,
  countOf,
  dropPresample,
  excludedRows,
  type Frame,
  InputError,
  locateDate,
  quote,
  requireDistinctColumns,
  requireFullRank,
  requireRoomFor,
  resolveColumn,
  selectTimeSeries,
  type Timeline,
  type Warning,
} from "@shockwise/core";
import { block, fromColumns, type Matrix } from "@shockwise/linalg";
import { fittedValues, lagSample, selectVarSeries } from "@shockwise/structural";
import type { Settings } from "../options";
import { readTransition, type TransitionVariable, transitionSource } from "./transition";

/** The checked data, in the user's units. */
export interface Sample {
  variables: string[];
  instruments: string[];
  controls: string[];
  /** Every row used, by variable. */
  series: Matrix;
  /** The rows of `series` that serve only as lags, where the user excluded some. */
  excluded?: Int32Array;
  /** The first row of `series` that is estimated. What follows covers those rows alone. */
  start: number;
  /** Those of them that are fitted, where that is not all. */
  fitted?: Int32Array;
  timeline: Timeline;
  outcomes: Matrix;
  lagged: Matrix;
  /** Instruments, then controls, with zero where they are missing. */
  exogenous: Float64Array[];
  regressorNames: string[];
  transition: TransitionVariable;
  warnings: Warning[];
}

function firstEstimated(timeline: Timeline, presample: number, { trainingEnd, lags, prior }: Settings): number {
  const place = { option: "trainingEnd" };
  if (trainingEnd === undefined) {
    if (prior !== "published") return presample;
    throw new InputError(
      "The published prior takes its scale from a training sample.",
      `Give the training sample's last date as "trainingEnd", or use the scaled prior.`,
      place,
    );
  }
  const rows = locateDate(timeline, trainingEnd, "trainingEnd", "last") + 1;
  const needed = Math.max(presample, 2 * lags + 3);
  if (rows >= needed) return rows;
  const later = timeline.labels[needed - 1];
  throw new InputError(
    `The training sample, to "trainingEnd" ${trainingEnd}, has ${countOf(rows, "row")}, and with ${countOf(lags, "lag")} it needs ${needed}.`,
    later === undefined ? `Use fewer "lags".` : `Move "trainingEnd" to ${later} or later, or use fewer "lags".`,
    place,
  );
}

function requireRows(rows: number, needed: number, { trainingEnd }: Settings): void {
  if (rows >= needed) return;
  throw new InputError(
    `The estimation sample has ${countOf(Math.max(rows, 0), "row")}, and this model needs at least ${needed}.`,
    `Use fewer lags or variables, or ${trainingEnd === undefined ? "a longer sample" : `an earlier "trainingEnd"`}.`,
    { option: trainingEnd === undefined ? "lags" : "trainingEnd" },
  );
}

function readExogenous(frame: Frame, name: string, role: "instrument" | "control", rows: Int32Array) {
  const given = alignColumn(frame, name, rows);
  const values = given.map((value) => value || 0);
  if (values.every((value) => value === 0)) {
    throw new InputError(
      `The ${role} ${quote(name)} is zero or missing throughout the estimation sample.`,
      `Choose a sample in which it moves, or leave it out of "${role}s".`,
      { option: `${role}s`, column: name },
    );
  }
  const missing = role === "control" ? given.filter(Number.isNaN).length : 0;
  const warning = {
    code: "missing-as-zero",
    message: `The control ${quote(name)} is missing in ${countOf(missing, "row")}, where it is taken as zero.`,
    remedy: `That suits a measure of shocks. For any other series, keep to its rows with "from" and "to".`,
    value: missing,
  };
  return { values, warnings: missing > 0 ? [warning] : [] };
}

export function selectSample(frame: Frame, settings: Settings): Sample {
  const { lags } = settings;
  const [variables, instruments, controls] = [settings.variables, settings.instruments, settings.controls].map(
    (names) => names.map((name) => resolveColumn(frame, name)),
  );
  requireDistinctColumns(frame, { variables, instruments, controls });
  const source = transitionSource(frame, settings.transition, variables);
  const whole = selectTimeSeries(frame, [...variables, ...(source.rule ? [] : [source.column])], settings);
  const start = firstEstimated(whole, Math.max(lags, source.rule?.weights.length ?? 1), settings);
  const width = variables.length * lags + instruments.length + controls.length + 1;
  const { excluded, warnings: idle } = excludedRows(whole, settings.exclude);
  requireRows(
    whole.rows.length - start - excluded.filter((row) => row >= start).length,
    Math.max(10, width + variables.length),
    settings,
  );
  requireRoomFor(40 * width ** 2, "The regression", "Use fewer lags or variables.", "lags");

  const span = { from: whole.labels[start - lags], to: whole.labels.at(-1) };
  const linear = lagSample(selectVarSeries(frame, { variables, ...span, exclude: settings.exclude }), lags);
  const rows = whole.rows.subarray(start);
  const exogenous = [
    ...instruments.map((name) => readExogenous(frame, name, "instrument", rows)),
    ...controls.map((name) => readExogenous(frame, name, "control", rows)),
  ];
  const values = exogenous.map((column) => column.values);
  const outcomes = whole.columns.slice(0, variables.length).map((column) => column.subarray(start));
  const design = [new Float64Array(rows.length).fill(1), ...values, ...outcomes];
  requireFullRank(fromColumns(design.map((column) => fittedValues(linear, column))), [
    "const",
    ...instruments,
    ...controls,
    ...variables,
  ]);
  const lagCount = variables.length * lags;
  return {
    variables,
    instruments,
    controls,
    series: fromColumns(whole.columns.slice(0, variables.length)),
    excluded: excluded.length > 0 ? excluded : undefined,
    start,
    fitted: linear.fitted,
    timeline: dropPresample(whole, start),
    outcomes: linear.outcomes,
    lagged: block(linear.regressors, 0, rows.length, 0, lagCount),
    exogenous: values,
    regressorNames: [...linear.regressorNames.slice(0, lagCount), ...instruments, ...controls, "const"],
    transition: readTransition(source, whole.columns[source.rule?.variable ?? variables.length], start, linear.fitted),
    warnings: [...whole.warnings, ...idle, ...exogenous.flatMap((column) => column.warnings)],
  };
}
