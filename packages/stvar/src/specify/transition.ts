import { type Frame, InputError, quote, quoteList, resolveColumn } from "@shockwise/core";
import { mean, quantiles, standardDeviation } from "@shockwise/distributions";
import { fittedValues } from "@shockwise/structural";
import type { Settings } from "../options";

/** The transition variable as a weighted sum of one modelled variable's lags, from the first. */
export interface TransitionRule {
  variable: number;
  weights: Float64Array;
}

interface TransitionSource {
  column: string;
  description: string;
  /** Absent for an outside column. */
  rule?: TransitionRule;
}

export interface TransitionVariable extends TransitionSource {
  /** Lagged, and in its own units. */
  values: Float64Array;
  mean: number;
  sd: number;
}

/** The position of a modelled variable that an option names. */
export function variableIndex(frame: Frame, variables: readonly string[], name: string, option: string): number {
  const index = variables.indexOf(resolveColumn(frame, name));
  if (index >= 0) return index;
  throw new InputError(
    `Option "${option}" names ${quote(name)}, which is not a modelled variable.`,
    `Choose from ${quoteList(variables, "or")}, or add it to "variables".`,
    { option, column: name },
  );
}

export function transitionSource(
  frame: Frame,
  given: Settings["transition"],
  variables: readonly string[],
): TransitionSource {
  if (typeof given === "string") {
    const column = resolveColumn(frame, given);
    const variable = variables.indexOf(column);
    const rule = variable < 0 ? undefined : { variable, weights: Float64Array.of(1) };
    return { column, description: quote(column), rule };
  }
  const { window, difference } = given;
  const variable = variableIndex(frame, variables, given.variable, "transition.variable");
  const weights = new Float64Array(window + difference);
  for (let lag = 0; lag < window; lag++) {
    weights[lag] += 1 / window;
    if (difference > 0) weights[lag + difference] -= 1 / window;
  }
  const column = variables[variable];
  const growth = difference > 0 ? `the ${difference}-period change in ${quote(column)}` : quote(column);
  const description = window > 1 ? `the ${window}-period average of ${growth}` : growth;
  return { column, description, rule: { variable, weights } };
}

/** `column` covers every row used, of which `start` is the first to be estimated. */
export function readTransition(
  source: TransitionSource,
  column: Float64Array,
  start: number,
  fitted?: Int32Array,
): TransitionVariable {
  const weights = source.rule?.weights ?? Float64Array.of(1);
  const values = new Float64Array(column.length - start).map((_, t) =>
    weights.reduce((sum, weight, lag) => sum + weight * column[start + t - 1 - lag], 0),
  );
  const usual = fittedValues({ fitted }, values);
  const [low, high] = quantiles(usual, [0.01, 0.99]);
  if (high - low > 1e-10 * Math.max(Math.abs(low), Math.abs(high))) {
    return { ...source, values, mean: mean(usual), sd: standardDeviation(usual) };
  }
  const extent = usual.every((value) => value === usual[0]) ? "constant" : "all but constant";
  throw new InputError(
    `The transition variable, ${source.description}, is ${extent} over the estimation sample, so it cannot tell regimes apart.`,
    `Choose a "transition" that varies.`,
    { option: "transition", column: source.column },
  );
}

/** The c at which the given share of dates puts less than `threshold` on the high regime. */
export function midpointFor(z: Float64Array, gamma: number, lowShare: number, threshold: number): number {
  return quantiles(z, [lowShare])[0] + Math.log((1 - threshold) / threshold) / gamma;
}
