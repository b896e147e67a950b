import {
  countOf,
  type Frame,
  InputError,
  quote,
  requireDistinctColumns,
  resolveColumn,
  selectCrossSection,
  selectTimeSeries,
  type Warning,
} from "@shockwise/core";
import { defaultLongRunLags } from "@shockwise/linalg";
import type { ErrorModel } from "./moment-covariance";
import type { IvSettings } from "./options";
import type { Equation, Variable } from "./system";

export interface IvSample {
  equation: Equation;
  varianceRegressors: Variable[];
  errors: ErrorModel;
  /** The rows of the frame that were kept. */
  rows: Int32Array;
  warnings: Warning[];
}

/** Numbers the distinct values from 0, in order of appearance. A blank stays missing. */
function numberDistinct(cells: ArrayLike<string | number>): { codes: Float64Array; count: number } {
  const seen = new Map<string | number, number>();
  const codes = Float64Array.from(cells, (cell) => {
    if (cell === "" || Number.isNaN(cell)) return Number.NaN;
    if (!seen.has(cell)) seen.set(cell, seen.size);
    return seen.get(cell) ?? Number.NaN;
  });
  return { codes, count: seen.size };
}

function errorModel(
  { covariance, hacLags: lags, cluster }: IvSettings,
  rows: number,
  clusters?: Float64Array,
): ErrorModel {
  if (covariance === "hac") {
    if (lags === undefined || lags < rows) return { kind: covariance, lags: lags ?? defaultLongRunLags(rows) };
    const problem = `Option "hacLags" is ${lags}, but the sample has ${countOf(rows, "row")}.`;
    throw new InputError(problem, `Choose far fewer, such as ${defaultLongRunLags(rows)}.`, { option: "hacLags" });
  }
  if (covariance !== "cluster") return { kind: covariance };
  const { codes, count } = numberDistinct(clusters ?? []);
  if (count > 1) return { kind: covariance, codes, count };
  const problem = `Column ${quote(cluster ?? "")} puts every row in one cluster.`;
  throw new InputError(problem, "Cluster by a column that varies.", { option: "cluster", column: cluster });
}

/** The frame with its clusters as a numeric column, so that rows without one are dropped like any others. */
function withClusterCodes(frame: Frame, cluster: string, modelled: readonly string[]): Frame {
  const cells = cluster === "date" && frame.dates ? frame.dates.periods : frame.text.get(cluster);
  if (!cells || modelled.includes(cluster)) return frame;
  return { ...frame, columns: new Map(frame.columns).set(cluster, numberDistinct(cells).codes) };
}

export function selectIvSample(frame: Frame, settings: IvSettings): IvSample {
  const { y, endogenous, exogenous, instruments, cluster } = settings;
  const drivers = settings.method === "lewbel" ? (settings.varianceRegressors ?? exogenous) : [];
  requireDistinctColumns(frame, { y: [y], endogenous, exogenous, instruments });
  requireDistinctColumns(frame, { y: [y], endogenous, varianceRegressors: drivers });

  const resolve = (name: string): string => resolveColumn(frame, name);
  const modelled = [y, ...endogenous, ...exogenous, ...instruments, ...drivers].map(resolve);
  const clusterName = cluster === undefined || (cluster === "date" && frame.dates) ? cluster : resolve(cluster);
  const names = [...new Set(clusterName ? [...modelled, clusterName] : modelled)];
  // Dropping a row inside a series would put the wrong lags together.
  const select = settings.covariance === "hac" ? selectTimeSeries : selectCrossSection;
  const coded = clusterName ? withClusterCodes(frame, clusterName, modelled) : frame;
  const { rows, columns, warnings } = select(coded, names, settings);

  const variable = (name: string): Variable => ({ name: resolve(name), values: columns[names.indexOf(resolve(name))] });
  const constant = settings.intercept ? [{ name: "const", values: new Float64Array(rows.length).fill(1) }] : [];
  return {
    equation: {
      outcome: variable(y),
      endogenous: endogenous.map(variable),
      exogenous: [...constant, ...exogenous.map(variable)],
      instruments: instruments.map(variable),
    },
    varianceRegressors: drivers.map(variable),
    errors: errorModel(settings, rows.length, clusterName ? columns[names.indexOf(clusterName)] : undefined),
    rows,
    warnings,
  };
}
