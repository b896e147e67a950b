import { countOf, InputError, requireFullRank } from "@shockwise/core";
import { type Matrix, selectRows, zeros } from "@shockwise/linalg";
import { orthonormalise } from "@shockwise/linalg/internal";
import { matrixOf, namesOf, type Variable } from "@shockwise/regression";
import { byState, type States } from "../sample/states";

/** A robust variance from fewer residual degrees of freedom than this says nothing. */
const FEWEST_SPARE_ROWS = 5;

/** What some projections need. All columns are on the same dates, with NaN where they have no value. */
export interface Needs {
  controls: readonly Variable[];
  /** The impulses and instruments, which are read at t. */
  present: readonly Variable[];
  /** The columns that are read from t to t + h. */
  ahead: readonly Variable[];
  excluded: ArrayLike<number>;
  states?: States;
  horizon: number;
}

/** The rows and the controls of the regressions at every horizon. */
export interface Design {
  /** For each horizon, the dates t of its rows. Each set holds the next. */
  rows: Int32Array[];
  /** A basis of the controls in every state, with a row for every date. It is orthonormal on the rows of horizon 0. */
  controls: Matrix;
  states?: States;
}

/** For each date, the last horizon at which it is a row, or -1. */
function reachOf({ controls, present, ahead, excluded, states }: Needs): Int32Array {
  const reach = new Int32Array(ahead[0].values.length);
  const isExcluded = new Set(Array.from(excluded));
  let run = -1;
  for (let t = reach.length - 1; t >= 0; t--) {
    run = isExcluded.has(t) || ahead.some(({ values }) => Number.isNaN(values[t])) ? -1 : run + 1;
    reach[t] = run;
  }
  for (const { values } of [...controls, ...present, ...(states?.weights ?? [])]) {
    for (let t = 0; t < reach.length; t++) if (Number.isNaN(values[t])) reach[t] = -1;
  }
  return reach;
}

/** How many of some rows a state has. A smooth state has a share of each. */
export function rowsInState(rows: Int32Array, weights?: Float64Array): number {
  return weights ? rows.reduce((sum, t) => sum + weights[t], 0) : rows.length;
}

/** The refusal of a horizon that the data cannot reach. */
export function horizonError(h: number, fault: string): InputError {
  const remedy = `The largest horizon that fits is ${h - 1}. Lower "horizon", or use fewer lags or a longer sample.`;
  return h > 0
    ? new InputError(`At horizon ${h} ${fault}.`, remedy, { option: "horizon" })
    : new InputError(`Even at horizon 0 ${fault}.`, "Use fewer lags or controls, or a longer sample.", {
        option: "lags",
      });
}

function requireRows(rows: Int32Array, h: number, { controls, states }: Needs, regressors: number): void {
  const needed = controls.length + regressors + FEWEST_SPARE_ROWS;
  for (const state of states?.weights ?? [undefined]) {
    const count = Math.floor(rowsInState(rows, state?.values));
    if (count >= needed) continue;
    const owner = state ? `the state "${state.name}"` : "the sample";
    const coefficients = countOf(controls.length + regressors, "coefficient");
    throw horizonError(
      h,
      `${owner} has ${countOf(count, "row")}, and a regression with ${coefficients} needs ${needed}`,
    );
  }
}

/**
 * @param regressors The sets of columns that stand beside the controls: the impulses, and any instruments.
 * @throws InputError if a horizon has too few rows, or if the columns are collinear.
 */
export function createDesign(needs: Needs, regressors: readonly (readonly Variable[])[]): Design {
  const { states, horizon } = needs;
  const reach = reachOf(needs);
  const rows: Int32Array[] = [];
  for (let h = 0; h <= horizon; h++) {
    rows.push((rows.at(-1) ?? Int32Array.from(reach.keys())).filter((t) => reach[t] >= h));
    requireRows(rows[h], h, needs, Math.max(...regressors.map(({ length }) => length)));
  }
  const controls = byState(needs.controls, states);
  for (const own of regressors.filter(({ length }) => length > 0)) {
    const columns = [...controls, ...byState(own, states)];
    requireFullRank(selectRows(matrixOf(columns), rows[0]), namesOf(columns));
  }
  if (controls.length === 0) return { rows, controls: zeros(reach.length, 0), states };
  const matrix = matrixOf(controls);
  return { rows, controls: orthonormalise(matrix, selectRows(matrix, rows[0])), states };
}
