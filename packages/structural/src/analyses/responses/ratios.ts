import {
  columnOption,
  type Findings,
  InputError,
  type Label,
  labelledArray,
  numberLabels,
  quote,
  type Warning,
} from "@shockwise/core";
import * as z from "zod";
import { band, type Drawn } from "../../bands/drawn";
import { canBeNearZero } from "../../bands/near-zero";
import { describeRows } from "../../sample/exclusion";
import { locateShock, locateVariable } from "../../sample/names";
import type { Analysis } from "../analysis";
import { cumulateOption, type Names, resolveCumulate } from "./shock-sizes";

/** The option `ratios` of a VAR. */
export const ratiosOption = z
  .array(
    z.strictObject({
      name: z.string().min(1).optional().describe("What the ratio is called; by default numerator / denominator"),
      shock: z.string().optional().describe("The shock; it may be left out where there is only one"),
      numerator: columnOption().describe("The variable whose cumulative response is divided"),
      denominator: columnOption().describe("The variable whose cumulative response divides it"),
      scale: z.number().default(1).describe("Multiplies the ratio, as output over spending does for a multiplier"),
      sumLevels: z
        .boolean()
        .optional()
        .describe("For variables in cumulate, sums the level's responses and not the difference's"),
    }),
  )
  .min(1)
  .optional()
  .describe('Ratios of cumulative responses, as [{"name":"multiplier","shock":"g","numerator":"y","denominator":"g"}]');

const options = z.strictObject({ ratios: ratiosOption, cumulate: cumulateOption });

interface Term {
  variable: number;
  /** Whether its responses are summed to a level before they are summed again. */
  isLevel: boolean;
}

/** Ratios with positions in place of names. */
export interface RatioPlan extends Names {
  horizon: number;
  ratios: { name: string; shock: number; numerator: Term; denominator: Term; scale: number }[];
}

const option = "ratios";

/** Checks the option `ratios` against a model. */
export function planRatios(names: Names, given: z.output<typeof options>, horizon: number): RatioPlan {
  const { variables, shockNames } = names;
  const isCumulated = resolveCumulate(variables, given.cumulate);
  const ratios = (given.ratios ?? []).map(({ name, shock, numerator, denominator, scale, sumLevels = false }) => {
    const term = (text: string): Term => {
      const variable = locateVariable(variables, text, option);
      return { variable, isLevel: sumLevels && isCumulated[variable] };
    };
    return {
      name: name ?? `${numerator} / ${denominator}`,
      shock: locateShock(shockNames, shock, option),
      numerator: term(numerator),
      denominator: term(denominator),
      scale,
    };
  });
  const twice = ratios.find(({ name }, k) => ratios.findIndex((other) => other.name === name) < k);
  if (!twice) return { variables, shockNames, horizon, ratios };
  throw new InputError(`Two ratios are called ${quote(twice.name)}.`, `Give each a "name" of its own.`, { option });
}

/** How many numbers `computeRatios` writes. */
export const ratioSize = ({ horizon, ratios }: RatioPlan): number => 2 * (horizon + 1) * ratios.length;

/** From responses [horizon, variable, shock] that are not cumulated: the ratios [horizon, ratio], then their denominators. */
export function computeRatios(responses: Float64Array, plan: RatioPlan, into: Float64Array): void {
  const { variables, shockNames, horizon, ratios } = plan;
  for (const [k, { shock, numerator, denominator, scale }] of ratios.entries()) {
    const [above, below] = [numerator, denominator].map(({ variable, isLevel }) => {
      let level = 0;
      let sum = 0;
      return new Float64Array(horizon + 1).map((_, h) => {
        level = responses[(h * variables.length + variable) * shockNames.length + shock] + (isLevel ? level : 0);
        sum += level;
        return sum;
      });
    });
    // A zero that rounding has blurred would give a ratio of 1e16.
    const least = 1e-11 * below.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    for (let h = 0; h <= horizon; h++) {
      into[h * ratios.length + k] = Math.abs(below[h]) > least ? (scale * above[h]) / below[h] : Number.NaN;
      into[(horizon + 1 + h) * ratios.length + k] = below[h];
    }
  }
}

function fragileRatioWarnings({ draws, weights }: Drawn, plan: RatioPlan, sets: number): Warning[] {
  const { horizon, ratios, variables } = plan;
  const horizons = numberLabels(0, horizon);
  return ratios.flatMap(({ name, denominator }, k) => {
    const isFragile = (h: number, set: number): boolean =>
      draws !== undefined &&
      canBeNearZero(draws.cell(set * ratioSize(plan) + (horizon + 1 + h) * ratios.length + k), weights);
    const fragile = horizons.filter((h) => numberLabels(0, sets - 1).some((set) => isFragile(h, set)));
    if (fragile.length === 0) return [];
    const where = describeRows(horizons, fragile).join(", ").replaceAll(":", " to ");
    return {
      code: "ratio-near-zero",
      message: `The ratio ${quote(name)} divides by the cumulative response of ${quote(variables[denominator.variable])}, which can be near zero at ${fragile.length > 1 ? "horizons" : "horizon"} ${where}. There its line and bands can mislead.`,
      remedy: "Read it only at the other horizons.",
    };
  });
}

/** The array `ratios`. Where each draw holds several sets of ratios, `by` is the one dimension that tells them apart. */
export function reportRatios(drawn: Drawn, plan: RatioPlan, by: Record<string, readonly Label[]> = {}): Findings {
  const { horizon, ratios, variables, shockNames } = plan;
  const [[series, sets = [0]] = []] = Object.entries(by);
  const half = ratioSize(plan) / 2;
  const { values, bands } = band(
    drawn,
    sets.length * half,
    (table) => (cell) => table.cell(cell + Math.floor(cell / half) * half),
  );
  const meanings = ratios.map(
    ({ name, shock, numerator, denominator, scale }) =>
      `${quote(name)} is the cumulative response of ${quote(variables[numerator.variable])} to ${quote(shockNames[shock])} over that of ${quote(variables[denominator.variable])}${scale === 1 ? "" : `, times ${scale}`}.`,
  );
  const array = labelledArray(
    { ...by, horizon: numberLabels(0, horizon), ratio: ratios.map(({ name }) => name) },
    values,
    {
      title: "Ratios of cumulative responses",
      description: meanings.join(" "),
      prominence: "headline",
      figure: { kind: "line", x: "horizon", series, reference: 0 },
      bands,
    },
  );
  return { arrays: { ratios: array }, warnings: fragileRatioWarnings(drawn, plan, sets.length) };
}

export const ratiosAnalysis: Analysis<z.output<typeof options>, RatioPlan> = {
  name: "ratios",
  summary: "One cumulative response over another, such as a multiplier",
  options,
  describe({ sample: { variables }, shockNames }, given, { horizon }) {
    const plan = planRatios({ variables, shockNames }, given, horizon);
    return { plan, size: ratioSize(plan) };
  },
  compute: (draw, plan, into) => computeRatios(draw.responses(plan.horizon), plan, into),
  report: (drawn, plan) => reportRatios(drawn, plan),
};
