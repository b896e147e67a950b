import { type Frame, InputError, locateDate, quote, quoteList, requireRoomFor, resolveColumn } from "@shockwise/core";
import { quantiles } from "@shockwise/distributions";
import { column } from "@shockwise/linalg";
import { fittedValues, planRatios, type RatioPlan, resolveCumulate, type ShockSize } from "@shockwise/structural";
import type { ResponseSettings, Settings, StateSettings } from "../options";
import type { Sample } from "../specify/sample";
import type { Specification } from "../specify/specification";
import { type TransitionRule, variableIndex } from "../specify/transition";
import { inUnit } from "../specify/units";
import { type Window, windowsOf } from "./asymmetry";
import { planSizes } from "./impact";

/** A transition rule in the model's units: z is `offset` plus the weighted lags. */
export interface Feedback extends TransitionRule {
  offset: number;
  /** The variable, from as many rows before the first estimated one as there are weights. */
  past: Float64Array;
}

export interface State {
  name: string;
  /** The estimated rows at which the shock may strike. */
  histories: Int32Array;
  size: number;
}

/** What to simulate, as plain data. */
export interface ResponsePlan extends Pick<ResponseSettings, "size" | "paths" | "draws" | "future"> {
  horizon: number;
  windows: Window[];
  states: State[];
  /** How many instruments there are. With none, shocks are recursive. */
  instruments: number;
  /** Positions among the instruments, or the variables. */
  shocks: number[];
  shockNames: string[];
  /** The variable whose impact equals the size. */
  variable?: number;
  /** From the option `shockSizes`, with each shock given by its place in `shocks`. */
  sizes: ShockSize[];
  isCumulated: boolean[];
  ratios?: RatioPlan;
  whole?: Specification["whole"];
  /** Each variable's model unit, in the user's units. */
  scales: number[];
  feedback?: Feedback;
}

/**
 * The least and greatest value between two quantiles. Tied values at an end count only if their middle rank is within
 * the range, or nothing else is: otherwise the top quartile of a rare dummy would hold every date.
 */
function quantileRange(values: Float64Array, [from, to]: readonly number[]): [number, number] {
  const sorted = values.toSorted();
  const [low, high] = quantiles(values, [from, to]);
  const isStray = (end: number): boolean => {
    const [first, last] = [sorted.indexOf(end), sorted.lastIndexOf(end)];
    const middle = (first + last) / 2 / (sorted.length - 1);
    return first < last && (middle < from || middle > to);
  };
  const strays = [low, high].filter(isStray);
  const kept = sorted.filter((value) => value >= low && value <= high && !strays.includes(value));
  return kept.length > 0 ? [kept[0], kept[kept.length - 1]] : [low, high];
}

function historiesOf({ transition: { values }, timeline, fitted }: Sample, state: StateSettings): Int32Array {
  const option = "responses.states";
  const [low, high] = quantileRange(fittedValues({ fitted }, values), state.quantiles ?? [0, 1]);
  const [min, max] = [Math.max(low, state.min ?? low), Math.min(high, state.max ?? high)];
  const first = state.from === undefined ? 0 : locateDate(timeline, state.from, option);
  const last = state.to === undefined ? values.length : locateDate(timeline, state.to, option, "last");
  const rows = (fitted ?? Int32Array.from(values.keys())).filter(
    (t) => t >= first && t <= last && values[t] >= min && values[t] <= max,
  );
  if (rows.length > 0) return rows;
  const [least, greatest] = Array.from(quantiles(values, [0, 1]), (value) => Number(value.toPrecision(4)));
  throw new InputError(
    `No date belongs to the state ${quote(state.name)}.`,
    `Widen its range in "${option}", with the lower end first. The transition variable runs from ${least} to ${greatest}.`,
    { option },
  );
}

function chooseShocks(frame: Frame, sample: Sample, given: string[] | undefined, variable?: number): number[] {
  const option = "responses.shocks";
  const isRecursive = sample.instruments.length === 0;
  const names = isRecursive ? sample.variables : sample.instruments;
  if (!given) return isRecursive && variable !== undefined ? [variable] : [...names.keys()];
  return [...new Set(given.map((name) => resolveColumn(frame, name)))].map((name) => {
    const shock = names.indexOf(name);
    if (shock < 0) {
      throw new InputError(`There is no shock ${quote(name)}.`, `Choose from ${quoteList(names, "or")}.`, { option });
    }
    if (!isRecursive || variable === undefined || shock <= variable) return shock;
    throw new InputError(
      `The recursive shock ${quote(name)} has no impact on ${quote(names[variable])}, which comes before it.`,
      `Scale it to ${quote(name)} or a later variable in "responses.variable".`,
      { option },
    );
  });
}

function feedbackOf({ sample: { transition, series, start }, units }: Specification): Feedback | undefined {
  if (!transition.rule) return undefined;
  const { variable, weights } = transition.rule;
  const unit = units.variables[variable];
  return {
    variable,
    weights: weights.map((weight) => (weight * unit.scale) / transition.sd),
    offset: (unit.centre * weights.reduce((a, b) => a + b) - transition.mean) / transition.sd,
    past: inUnit(column(series, variable).subarray(start - weights.length), unit),
  };
}

export function planResponses(
  frame: Frame,
  specification: Specification,
  responses: ResponseSettings,
  settings: Pick<Settings, "horizon" | "bands" | "shockSizes" | "cumulate" | "ratios">,
): ResponsePlan {
  const { horizon, bands } = settings;
  const { sample, units, whole } = specification;
  const { variables, instruments } = sample;
  const { size, paths, draws, future } = responses;
  const repeated = responses.states.find(({ name }, i, all) => all.findIndex((other) => other.name === name) < i);
  if (repeated) {
    throw new InputError(`Two states are named ${quote(repeated.name)}.`, "Rename one.", {
      option: "responses.states",
    });
  }
  const variable =
    responses.variable === undefined
      ? undefined
      : variableIndex(frame, variables, responses.variable, "responses.variable");
  const shocks = chooseShocks(frame, sample, responses.shocks, variable);
  const shockNames = shocks.map((shock) => (instruments.length > 0 ? instruments : variables)[shock]);
  const names = { variables, shockNames };
  // Each number of the result takes about 20 doubles, as nested lists and then as text.
  const cells = (responses.states.length + 3) * (horizon + 1) * variables.length * shocks.length;
  const remedy = `Lower "horizon" or "responses.draws".`;
  requireRoomFor(cells * (draws + 20 * (2 * bands.length + 1)), "The responses", remedy, "horizon");
  return {
    size,
    paths,
    draws,
    future,
    horizon,
    windows: windowsOf(responses.windows, horizon),
    states: responses.states.map((state) => ({
      name: state.name,
      histories: historiesOf(sample, state),
      size: state.size ?? size,
    })),
    instruments: instruments.length,
    shocks,
    shockNames,
    variable,
    sizes: planSizes(names, instruments.length > 0 ? undefined : shocks, settings.shockSizes, responses),
    isCumulated: resolveCumulate(variables, settings.cumulate),
    ratios: settings.ratios && planRatios(names, settings, horizon),
    whole,
    scales: units.variables.map(({ scale }) => scale),
    feedback: feedbackOf(specification),
  };
}
