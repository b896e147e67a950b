import {
  type ArrayDetails,
  type Context,
  countOf,
  type Findings,
  type Label,
  type LabelledArray,
  labelledArray,
  numberLabels,
  quote,
  type Warning,
} from "@shockwise/core";
import { mean, quantiles } from "@shockwise/distributions";
import { type Draws, spreadDraws } from "@shockwise/mcmc";
import { band, DrawTable, describeLevels, describeShockSize } from "@shockwise/structural";
import { type Draw, readDraw } from "../model/draw";
import { highWeight, type Model } from "../model/model";
import type { Settings } from "../options";
import { asymmetryProbabilities, stateDifference, windowLabels } from "../responses/asymmetry";
import type { ResponsePlan, State } from "../responses/plan";
import { inLevels, regimeResponses, responseCells, responseTask } from "../responses/simulate";
import type { Sample } from "../specify/sample";
import type { Specification } from "../specify/specification";
import { createRatioTable, fragileSizeWarnings } from "./sizes-and-ratios";

export function describeDifference({ states }: ResponsePlan): string {
  const [first, last] = [states[0], states[states.length - 1]];
  const rescaled = first.size === last.size ? "" : ", rescaled to the same shock";
  return `the response in the state ${quote(last.name)} less that in ${quote(first.name)}${rescaled}`;
}

function describeShock({ variables }: Pick<Sample, "variables">, plan: ResponsePlan, size: number): string {
  if (plan.sizes.length > 0) {
    const names = { variables, shockNames: plan.shockNames };
    const sized = plan.sizes.map((own) => describeShockSize(names, { ...own, size: size * own.size })).join(", and ");
    const usual = describeShock({ variables }, { ...plan, sizes: [] }, size);
    return plan.sizes.length < plan.shocks.length ? `${sized}, and each other ${usual}` : sized;
  }
  if (plan.variable !== undefined) return `moves ${quote(variables[plan.variable])} by ${size} on impact`;
  if (plan.instruments === 0) return `is ${countOf(size, "standard deviation")}`;
  return `is ${size} times the instrument's root mean square`;
}

/** A state is a set of dates, and need not lie in the regime that shares its name. */
function describeState(
  model: Pick<Model, "z">,
  { transition }: Sample,
  { name, histories }: State,
  draws: Draw[],
): string {
  const values = Float64Array.from(histories, (t) => transition.values[t]);
  const [least, greatest] = Array.from(quantiles(values, [0, 1]), (value) => Number(value.toPrecision(3)));
  const range = least === greatest ? `at ${least}` : `from ${least} to ${greatest}`;
  const weight = mean(draws.map((draw) => mean(Float64Array.from(histories, (t) => highWeight(model.z[t], draw)))));
  return `The state ${quote(name)} is ${countOf(histories.length, "date")} with the transition variable ${range}, and a mean weight of ${weight.toFixed(2)} on the high regime.`;
}

function describeShocks(sample: Sample, plan: ResponsePlan): string {
  const { states } = plan;
  if (states.every(({ size }) => size === states[0].size))
    return `The shock ${describeShock(sample, plan, states[0].size)}.`;
  return states.map(({ name, size }) => `In ${quote(name)} the shock ${describeShock(sample, plan, size)}.`).join(" ");
}

/** A recursive shock of one standard deviation is larger where the variance is, whatever the dynamics. */
export function shockSizeWarnings(
  { fixed }: Model,
  { instruments, variable, states, sizes, shocks }: ResponsePlan,
): Warning[] {
  const isSized = variable !== undefined || sizes.length === shocks.length;
  if (fixed.psi !== undefined || instruments > 0 || isSized || states.length < 2) return [];
  const message =
    "Each state's shock is in its own standard deviations, so the states' responses differ with their variances even if the dynamics are the same.";
  return [{ code: "unequal-shocks", message, remedy: `Give "responses.variable" to compare shocks of equal impact.` }];
}

function futureNote({ transition, controls }: Sample, { feedback, future, instruments }: ResponsePlan): string {
  const treatment = future === "held" ? "is held at its value before the shock" : "follows its observed path";
  const follows = (subject: string): string => `${subject}, and keep their last value past the sample's end.`;
  return [
    feedback
      ? `Along simulated paths the transition variable moves with ${quote(transition.column)}, so a shock can change the regime.`
      : `The transition variable is outside the model, so no shock moves it. Along simulated paths it ${treatment}${future === "held" ? "" : ", and keeps its last value past the sample's end"}.`,
    ...(instruments > 0 ? ["Instruments are drawn from the sample."] : []),
    ...(controls.length > 0 ? [follows("Controls follow their observed paths")] : []),
  ].join(" ");
}

export async function responseFindings(
  context: Context,
  { model, sample }: Specification,
  plan: ResponsePlan,
  posterior: Draws,
  settings: Settings,
): Promise<Findings> {
  const { states } = plan;
  const draws = spreadDraws(posterior, plan.draws).map((draw) => draw.slice());
  const [byState, byRegime, differences] = [states.length, 2, 1].map(
    (sets) => new DrawTable(sets * responseCells(plan), draws.length, "responses.draws"),
  );
  const repetitions = { input: { model, plan, draws }, count: draws.length, seed: settings.seed, label: "Responses" };
  const ratios = createRatioTable(plan, draws.length);
  await context.repeat(responseTask, repetitions, (plain, index) => {
    const responses = inLevels(plan, plain);
    ratios.add(plain);
    byState.add(responses);
    differences.add(stateDifference(plan, responses));
    byRegime.add(inLevels(plan, regimeResponses(model, plan, readDraw(model, draws[index]))));
  });

  const cellLabels = { horizon: numberLabels(0, plan.horizon), response: sample.variables, shock: plan.shockNames };
  const banded = (sets: Record<string, Label[]>, table: DrawTable, details: ArrayDetails): LabelledArray => {
    const { values, bands } = band({ draws: table, levels: settings.bands }, table.cells);
    const description = `${details.description} ${describeLevels({ ...sample, ...plan })}`.trim();
    const figure = { kind: "line", x: "horizon", series: Object.keys(sets).at(0), reference: 0 };
    return labelledArray({ ...sets, ...cellLabels }, values, { ...details, description, bands, figure });
  };
  const read = draws.map((draw) => readDraw(model, draw));
  const stateDescriptions = states.map((state) => describeState(plan.whole ?? model, sample, state, read));
  const comparison = states.length > 1 && {
    girfDifference: banded({}, differences, {
      title: "Difference between states",
      description: `This is ${describeDifference(plan)}. It is zero in a linear model.`,
    }),
    asymmetry: labelledArray(
      {
        sign: ["positive", "negative"],
        shock: plan.shockNames,
        response: sample.variables,
        horizons: windowLabels(plan),
      },
      [...asymmetryProbabilities(plan, differences, 1), ...asymmetryProbabilities(plan, differences, -1)],
      {
        title: "Probabilities of asymmetry",
        description: `The posterior probability that ${describeDifference(plan)}${states[0].size === states.at(-1)?.size ? "" : ","} has one sign at every horizon of a window. The two need not sum to 1, since it may change sign within a window.`,
      },
    ),
  };
  const ratioFindings = ratios.findings(settings.bands);
  return {
    warnings: [...fragileSizeWarnings(model, sample, plan, read), ...(ratioFindings.warnings ?? [])],
    arrays: {
      girf: banded({ state: states.map(({ name }) => name) }, byState, {
        title: "Generalised responses",
        description: `Posterior medians of the response, averaged over histories and later shocks. ${describeShocks(sample, plan)} ${stateDescriptions.join(" ")}`,
        prominence: "headline",
      }),
      ...ratioFindings.arrays,
      ...comparison,
      irfByRegime: banded({ regime: [1, 2] }, byRegime, {
        title: "Responses of the extreme regimes",
        description: `Linear responses of an economy that stays in the low regime (1) or the high one (2). The shock ${describeShock(sample, plan, plan.size)}.`,
      }),
    },
    notes: [futureNote(sample, plan)],
  };
}
