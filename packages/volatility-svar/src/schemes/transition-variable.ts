import { columnOption, dateOption, InputError, locateDate, quote, type ReducedForm } from "@shockwise/core";
import { correlation, mean, standardDeviation } from "@shockwise/distributions";
import { column } from "@shockwise/linalg";
import * as z from "zod";
import type { Transition } from "../models/transition";

export const transitionOptions = {
  transition: columnOption()
    .optional()
    .describe(
      "The column that drives the transition, which the shocks of the same date must not move; by default time",
    ),
  location: z
    .union([z.number(), dateOption()])
    .optional()
    .describe("Fixes the midpoint: a date, or a value of the transition column"),
  speed: z
    .number()
    .positive()
    .optional()
    .describe("Fixes the slope of the logistic curve, for each period or unit of the column"),
};

type Settings = z.output<z.ZodObject<typeof transitionOptions>>;

export interface TransitionVariable extends Transition {
  /** What standardised it. Time counts rows from 1, after the presample. */
  centre: number;
  spread: number;
}

const leastShare = 0.15;

function rawValues({ extraColumns, timeline, outcomes }: ReducedForm, name: string | undefined): Float64Array {
  if (name === undefined) return Float64Array.from(timeline.labels, (_, t) => t + 1);
  const [values] = extraColumns;
  const place = { column: name, option: "identify.transition" };
  const gap = values.findIndex(Number.isNaN);
  if (gap >= 0) {
    throw new InputError(
      `The transition variable ${quote(name)} has no value at ${timeline.labels[gap]}.`,
      `Fill it in, or narrow "from" and "to".`,
      place,
    );
  }
  const isModelled = (j: number): boolean => Math.abs(correlation(values, column(outcomes, j))) > 1 - 1e-9;
  if (Array.from({ length: outcomes.cols }, (_, j) => j).some(isModelled)) {
    throw new InputError(
      `The transition variable ${quote(name)} is a variable of the VAR at the same date. The shocks move it, which would pass for a change in their variance.`,
      "Use a column that holds its lag, or one that the shocks do not move.",
      place,
    );
  }
  if (values.some((value) => value !== values[0])) return values;
  throw new InputError(
    `The transition variable ${quote(name)} is constant in the sample.`,
    "Choose one that varies.",
    place,
  );
}

function fixedLocation(
  { timeline }: ReducedForm,
  { transition, location }: Settings,
  range: [number, number],
): number | undefined {
  if (location === undefined) return undefined;
  const option = "identify.location";
  const value = transition === undefined ? locateDate(timeline, location, option) + 1 : Number(location);
  if (value >= range[0] && value <= range[1]) return value;
  const [low, high] = transition === undefined ? range.map((row) => timeline.labels[row - 1]) : range;
  throw new InputError(
    `A midpoint of ${location} leaves one regime too few rows.`,
    `Choose one from ${low} to ${high}.`,
    { option },
  );
}

/** The standardised transition variable, and the range within which its midpoint and speed are sought. */
export function transitionVariable(model: ReducedForm, settings: Settings): TransitionVariable {
  const raw = rawValues(model, settings.transition);
  const { length } = raw;
  // With fewer rows on a side, GLS could fit a shock exactly there, and the likelihood would have no maximum.
  const needed = model.regressors.cols + model.variables.length + 1;
  if (length < 2 * needed + 1) {
    throw new InputError(
      `A variance transition needs ${2 * needed + 1} rows, and the sample has ${length}.`,
      "Use fewer lags.",
      { option: "lags" },
    );
  }
  const sorted = raw.toSorted();
  const rangeLeaving = (rows: number): [number, number] => [sorted[rows], sorted[length - 1 - rows]];
  const location = fixedLocation(model, settings, rangeLeaving(needed));
  const searched = rangeLeaving(
    Math.min(Math.max(2 * needed, Math.ceil(leastShare * length)), Math.floor((length - 1) / 2)),
  );

  const [centre, spread] = [mean(raw), standardDeviation(raw)];
  const locations = searched.map((end) => ((location ?? end) - centre) / spread);
  // From a curve that is still bending at the ends of the sample to one that is over within a row or two.
  const speeds = [2.5, 2 * length].map((end) => Math.log(settings.speed === undefined ? end : settings.speed * spread));
  return {
    values: raw.map((value) => (value - centre) / spread),
    lower: [locations[0], speeds[0]],
    upper: [locations[1], speeds[1]],
    centre,
    spread,
  };
}
