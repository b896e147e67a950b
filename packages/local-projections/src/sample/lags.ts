import { type Findings, type Frame, InputError, type Timeline } from "@shockwise/core";
import type { Variable } from "@shockwise/regression";
import { chooseLags, selectVarSeries } from "@shockwise/structural";
import type { Settings } from "../options";

/** The lags that the user gave, a year of them, or those that a criterion chooses for a VAR of `variables`. */
export function settleLags(
  frame: Frame,
  { rows, dates }: Timeline & { rows: Int32Array },
  variables: readonly Variable[],
  { lags, maxLags, deterministic, exclude, from, to }: Settings,
): { lags: number; findings: Findings } {
  if (typeof lags === "number") return { lags, findings: {} };
  if (lags === undefined) {
    const usual = dates?.frequency === "monthly" ? 12 : 4;
    return { lags: usual, findings: { resolvedOptions: { lags: usual } } };
  }
  if (variables.length === 0) {
    const problem =
      "A criterion chooses the lags from controls that are no instruments and have no holes, and there is none.";
    throw new InputError(problem, `Give "lags" a number.`, { option: "lags" });
  }
  // The columns go back into the frame, since some may have become differences.
  const columns = new Map(frame.columns);
  for (const { name, values } of variables) {
    const whole = new Float64Array(frame.rows).fill(Number.NaN);
    for (const [t, row] of rows.entries()) whole[row] = values[t];
    columns.set(name, whole);
  }
  const names = variables.map(({ name }) => name);
  const series = selectVarSeries({ ...frame, columns }, { variables: names, deterministic, exclude, from, to });
  const { sample, findings } = chooseLags(series, { lags, maxLags });
  return { lags: sample.lags, findings };
}
