import { describePValue, type Findings, labelledArray, numberLabels, quote, quoteList } from "@shockwise/core";
import { chiSquaredSurvival } from "@shockwise/distributions";
import { block, dot } from "@shockwise/linalg";
import { band, cellsFrom, type Drawn, weightedMean } from "../../bands/drawn";
import type { ModelOutline } from "../../draws/draws";
import { describeFuture, futureDates } from "../../sample/future";
import type { Analysis } from "../analysis";
import { describeBands, outlookArray, readingGroups, stepArray } from "./arrays";
import { condition } from "./conditioning";
import { type Conditions, planConditions } from "./conditions";
import { computeForecast } from "./forecast";
import { type ForecastPlan, forecastCells, planForecast } from "./foresight";
import { type ForecastOptions, forecastChoices } from "./options";
import { predictive } from "./predictive";

type Plan = ForecastPlan & Conditions;

/** A scenario whose shocks are rarer than this is warned of. */
const unusualLevel = 0.01;

/** A draw holds the forecast, the scenario, the implied shocks and the sum of their squares, in that order. */
function startsOf(plan: Plan, shocks: number): { scenario: number; shocks: number; squares: number } {
  const cells = forecastCells(plan);
  return { scenario: 2 * cells, shocks: 4 * cells, squares: 4 * cells + plan.future.rows * shocks };
}

/** The shocks that the scenario needs, and how unusual they are. */
function impliedShockFindings(drawn: Drawn, plan: Plan, { sample, shockNames }: ModelOutline): Findings {
  const steps = plan.future.rows;
  const starts = startsOf(plan, shockNames.length);
  const { values, bands } = band(drawn, steps * shockNames.length, cellsFrom(starts.shocks));
  const dates = futureDates(sample, steps);
  const scenarioShocks = labelledArray({ step: numberLabels(1, steps), shock: shockNames }, values, {
    title: "Shocks that the scenario implies",
    description: `The expected shocks, in their own standard deviations.${shockNames.length < sample.variables.length && !plan.driving ? " Shocks that are not identified take part too, and are not shown." : ""}`,
    figure: { kind: "bar", x: "step", reference: 0, unit: "standard deviations" },
    dates,
    bands,
  });

  const df = plan.conditions.length;
  const [statistic] = band(drawn, 1, cellsFrom(starts.squares)).values;
  const squares = (drawn.estimate ?? drawn.draws)?.cell(starts.squares) ?? Float64Array.of(statistic);
  const pValue = weightedMean(
    squares.map((value) => chiSquaredSurvival(value, df)),
    drawn.weights,
  );
  const largest = values.reduce((best, value, cell) => (Math.abs(value) > Math.abs(values[best]) ? cell : best), 0);
  const step = Math.floor(largest / shockNames.length);
  const warning = {
    code: "unusual-scenario",
    message: `The scenario needs shocks that the model seldom gives (${describePValue(pValue)}). The largest shown is ${values[largest].toFixed(1)} standard deviations of ${quote(shockNames[largest % shockNames.length])}, at ${dates?.[step] ?? `step ${step + 1}`}. People who saw such shocks might behave otherwise than the model says.`,
    remedy: "Choose a path nearer the forecast, or let more shocks bring it about.",
    value: pValue,
  };
  const test = {
    name: "scenario-plausibility",
    hypothesis: "the shocks that the scenario implies are of ordinary size",
    statistic,
    distribution: "chi-squared",
    df: [df],
    pValue,
    note: `The statistic is the sum of their squares.${drawn.estimate ? "" : " It is the posterior median, and the p-value the posterior mean."}`,
  };
  return {
    arrays: { scenarioShocks },
    tests: [test],
    statistics: { largestScenarioShock: values[largest] },
    warnings: pValue < unusualLevel ? [warning] : [],
  };
}

export const scenarioAnalysis: Analysis<ForecastOptions, Plan> = {
  name: "scenario",
  summary: "The variables after the sample, given paths for some of them",
  options: forecastChoices,
  describe(model, options, setting) {
    const plan = { ...planForecast(model.sample, options, setting), ...planConditions(model, options) };
    return { plan, size: startsOf(plan, model.shockNames.length).squares + 1, estimateOnly: true };
  },
  compute(draw, plan, into) {
    const { rows: n, cols: identified } = draw.model.impact;
    const starts = startsOf(plan, identified);
    const { means, deviations, shocks } = condition(draw, plan);
    computeForecast(draw, plan, into);
    into.set(means, starts.scenario);
    into.set(deviations, starts.scenario + means.length);
    const steps = plan.future.rows;
    into.set(block({ rows: steps, cols: n, data: shocks }, 0, steps, 0, identified).data, starts.shocks);
    into[starts.squares] = dot(shocks, shocks);
  },
  report(drawn, plan, model) {
    const { sample } = model;
    const cells = forecastCells(plan);
    const [forecast, scenario] = [0, 2 * cells].map((first) => predictive(drawn, plan.levels, first, cells));
    const { plain, growth } = readingGroups(plan);
    const given = [...new Set(plan.conditions.map(({ variable }) => sample.variables[variable]))];
    const cause = `The scenario gives the path of ${quoteList(given)}, brought about by ${plan.driving ? `${quoteList(plan.driving.names)} alone` : "all shocks"}.`;
    const beside = (shown: number[], title: string, description: string) =>
      outlookArray(sample, plan, shown, { forecast, scenario }, { title, description });
    const implied = impliedShockFindings(drawn, plan, model);
    const arrays = {
      scenarioOutlook: beside(plain, "The scenario against the plain forecast", cause),
      scenario: stepArray(sample, plan, scenario, {
        title: "Scenario",
        description: `For ${describeFuture(sample, plan.future.rows)}. ${cause} ${describeBands(model)}`,
      }),
      ...(growth.length > 0 && {
        scenarioAnnualGrowth: beside(growth, "Annual growth in the scenario", [cause, ...plan.meanings].join(" ")),
      }),
    };
    return { ...implied, arrays: { ...arrays, ...implied.arrays } };
  },
};
