import { InputError, type Label, quote, requireVariation } from "@shockwise/core";
import { mean, standardDeviation } from "@shockwise/distributions";
import type { Variable } from "@shockwise/regression";
import type { Settings } from "../options";
import { differenced, lagged } from "./columns";

/** The two states of the economy, each with its weight at every date. The weights sum to one. */
export interface States {
  weights: [Variable, Variable];
  isSmooth: boolean;
  note: string;
}

/** The column from which the states are read, if there are any. */
export function stateColumn({ state, transition }: Settings): string | undefined {
  if (state !== undefined && transition !== undefined) {
    throw new InputError(`Both "state" and "transition" are given.`, "Keep one.", { option: "state" });
  }
  return state ?? (typeof transition === "object" ? transition.variable : transition);
}

const pair = (names: [string, string], high: Float64Array): States["weights"] => [
  { name: names[0], values: high.map((weight) => 1 - weight) },
  { name: names[1], values: high },
];

const when = (lag: number): string =>
  lag === 0 ? "at the date of the impulse" : `${lag === 1 ? "one period" : `${lag} periods`} before the impulse`;

function sharpStates({ name, values }: Variable, lag: number, labels: readonly Label[]): States {
  const odd = values.findIndex((value) => value !== 0 && value !== 1 && !Number.isNaN(value));
  if (odd >= 0) {
    throw new InputError(
      `The state ${quote(name)} must be 0 or 1, and it is ${values[odd]} at ${labels[odd]}.`,
      `Make it with a formula in "series", such as "unrate > 6.5", or give the column as "transition".`,
      { option: "state", column: name },
    );
  }
  const weights = pair([`${name} = 0`, `${name} = 1`], lagged(values, lag));
  return { weights, isSmooth: false, note: `The state is ${quote(name)} ${when(lag)}.` };
}

function smoothStates({ name, values }: Variable, settings: Settings, isUsable: (t: number) => boolean): States {
  const { transition, gamma, c, stateLag } = settings;
  const { window, difference } = typeof transition === "object" ? transition : { window: 1, difference: 0 };
  const growth = difference > 0 ? differenced(values, difference) : values;
  const average = growth.map((_, t) => (t + 1 < window ? Number.NaN : mean(growth.subarray(t + 1 - window, t + 1))));
  const driver = lagged(average, stateLag);
  const used = driver.filter((value, t) => isUsable(t) && !Number.isNaN(value));
  if (used.length > 1) requireVariation(name, used);
  const [centre, sd] = [mean(used), standardDeviation(used)];
  const high = driver.map((value) => 1 / (1 + Math.exp(-gamma * ((value - centre) / sd - c))));
  const change = difference > 0 ? `the ${difference}-period change in ${quote(name)}` : quote(name);
  const source = window > 1 ? `the ${window}-period average of ${change}` : change;
  return {
    weights: pair(["low", "high"], high),
    isSmooth: true,
    note: `The weight of the high state rises with ${source} ${when(stateLag)}, and is a half at ${Number((centre + c * sd).toPrecision(4))}. Each response is for a weight of one on its state.`,
  };
}

/** A transition is standardised over the rows that are `isUsable` at horizon 0. */
export function readStates(
  column: Variable,
  settings: Settings,
  labels: readonly Label[],
  isUsable: (t: number) => boolean,
): States {
  return settings.state === undefined
    ? smoothStates(column, settings, isUsable)
    : sharpStates(column, settings.stateLag, labels);
}

/** Each variable times each state's weight, with the state running slowest. Without states, the variables themselves. */
export function byState(variables: readonly Variable[], states?: States): Variable[] {
  if (!states) return [...variables];
  return states.weights.flatMap((state) =>
    variables.map(({ name, values }) => ({
      name: `${name} [${state.name}]`,
      values: values.map((value, t) => value * state.values[t]),
    })),
  );
}
