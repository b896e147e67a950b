import { dot } from "@shockwise/linalg";
import { createSystem, type System, type Variable } from "@shockwise/regression";
import type { Stage } from "../projection/project";
import type { Model } from "../sample/model";

/** `values` less the multiple of `part` that leaves it orthogonal to `against`. */
function less(values: Float64Array, part: Float64Array, against: Float64Array): Float64Array {
  const multiple = dot(against, values) / dot(against, part);
  return values.map((value, t) => value - multiple * part[t]);
}

/** Strength and leverage do not depend on the outcome, but a system needs one that nothing fits exactly. */
const standIn = (rows: Int32Array): Float64Array => new Float64Array(rows).map((t) => (t * t * Math.SQRT2) % 1);

/** One state's impulse and instruments, with the controls and the other state's impulse taken out. */
export function stateColumns(
  model: Model,
  stage: Stage,
  state: number,
): { impulse: Variable; instruments: Variable[] } {
  const { columns, fitted } = stage.regressors;
  const other = model.states && { actual: columns[1 - state], fitted: fitted[1 - state] };
  const impulse = {
    name: model.impulse.name,
    values: other ? less(columns[state], other.actual, other.fitted) : columns[state],
  };
  const instruments = model.instruments.map(({ name }, j) => {
    const values = stage.instruments[state * model.instruments.length + j];
    return { name, values: other ? less(values, other.fitted, other.fitted) : values };
  });
  return { impulse, instruments };
}

/** Those columns as an equation. With a projection's residuals as the outcome, its slope is measured from the estimate. */
export function stateSystem(model: Model, stage: Stage, state: number, outcome = standIn(stage.rows)): System {
  const { impulse, instruments } = stateColumns(model, stage, state);
  const rank = stage.rank + (model.states ? instruments.length : 0);
  return createSystem({
    outcome: { name: "the response", values: outcome },
    endogenous: instruments.length > 0 ? [impulse] : [],
    exogenous: instruments.length > 0 ? [] : [impulse],
    instruments,
    absorbed: { rank, rankAcrossClusters: rank },
  });
}
