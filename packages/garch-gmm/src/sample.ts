import {
  countOf,
  type Frame,
  InputError,
  quote,
  requireDistinctColumns,
  requireFullRank,
  requireRoomFor,
  requireVariation,
  resolveColumn,
  selectTimeSeries,
  type TimeSeries,
} from "@shockwise/core";
import { defaultLongRunLags, fromColumns, type Matrix, zeros } from "@shockwise/linalg";
import { momentCount } from "./gmm/moments";
import type { Options } from "./options";

/** Fewer periods than this say nothing about a GARCH process. */
const FEWEST_ROWS = 50;

export interface Sample {
  series: TimeSeries;
  names: { outcomes: string[]; endogenous: string; exogenous: string[] };
  outcomes: Float64Array[];
  endogenous: Float64Array;
  exogenous: Matrix;
  hacLags: number;
}

/** The moments' covariance needs twice as many periods as there are moments, beyond the first K. */
function requireEnoughRows(rows: number, exogenous: number, { lags, method }: Options): void {
  const needed = (k: number): number => Math.max(FEWEST_ROWS, k + 2 * momentCount(exogenous, k));
  const used = method === "qmle" ? 2 : lags;
  if (rows >= needed(used)) return;
  let largest = used;
  while (largest >= 2 && needed(largest) > rows) largest--;
  const subject = method === "qmle" ? "the model needs" : `${lags} lags need`;
  throw new InputError(
    `The sample has ${countOf(rows, "row")}, but ${subject} at least ${needed(used)}.`,
    largest >= 2 ? `Set "lags" to ${largest} or fewer, or use a longer sample.` : "Use a longer sample.",
    { option: "lags" },
  );
}

export function selectSample(frame: Frame, options: Options): Sample {
  const roles = { y: [options.y].flat(), endogenous: [options.endogenous], exogenous: options.exogenous };
  requireDistinctColumns(frame, roles);
  const [outcomes, [endogenous], listed] = Object.values(roles).map((role) =>
    role.map((name) => resolveColumn(frame, name)),
  );
  if (options.intercept && [endogenous, ...listed].includes("const")) {
    const problem = `Column ${quote("const")} has the name of the intercept.`;
    throw new InputError(problem, 'Rename it, or set "intercept" to false.', { column: "const" });
  }
  const all = [...listed, endogenous, ...outcomes];
  const series = selectTimeSeries(frame, all, options);
  const rows = series.rows.length;
  const exogenous = [...(options.intercept ? ["const"] : []), ...listed];
  requireEnoughRows(rows, exogenous.length, options);
  requireRoomFor(3 * rows * momentCount(exogenous.length, options.lags), "The moments", 'Use fewer "lags".', "lags");
  const hacLags = options.hacLags ?? defaultLongRunLags(rows);
  if (hacLags > rows / 4) {
    const problem = `Option "hacLags" is ${hacLags}, but the sample has only ${countOf(rows, "row")}.`;
    throw new InputError(problem, `Set it to ${Math.floor(rows / 4)} or fewer.`, { option: "hacLags" });
  }

  all.forEach((name, j) => {
    if (options.intercept || j >= listed.length) requireVariation(name, series.columns[j]);
  });
  const columns = [...(options.intercept ? [new Float64Array(rows).fill(1)] : []), ...series.columns];
  const regressors = columns.slice(0, exogenous.length + 1);
  const outcomeColumns = columns.slice(regressors.length);
  outcomeColumns.forEach((outcome, j) => {
    requireFullRank(fromColumns([...regressors, outcome]), [...exogenous, endogenous, outcomes[j]]);
  });
  return {
    series,
    names: { outcomes, endogenous, exogenous },
    outcomes: outcomeColumns,
    endogenous: regressors[exogenous.length],
    exogenous: exogenous.length > 0 ? fromColumns(regressors.slice(0, -1)) : zeros(rows, 0),
    hacLags,
  };
}
