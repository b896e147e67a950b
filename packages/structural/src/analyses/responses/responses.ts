import type { Findings, Warning } from "@shockwise/core";
import { dot } from "@shockwise/linalg";
import * as z from "zod";
import type { Drawn } from "../../bands/drawn";
import { canBeNearZero } from "../../bands/near-zero";
import type { AnalysedDraw } from "../../draws/analysed-draw";
import type { StructuralDraw } from "../../draws/draws";
import { cumulateVariables, impulseResponses } from "../../dynamics/responses";
import { completeImpact } from "../../dynamics/shocks";
import { forecastErrorVariances } from "../../dynamics/variance-shares";
import type { Analysis } from "../analysis";
import { responseArrays } from "./response-arrays";
import { planResponses, type ResponseOptions, type ResponseOutline, type ResponsePlan } from "./response-plan";
import { cumulateOption, fragileSizeWarning, type ShockSize, shockSizesOption, zeroResponseError } from "./shock-sizes";
import { shareArrays } from "./variance-shares";
import { responseView } from "./views";

/** Relative to a variable's residual SD. A smaller response is a zero of the model, blurred by rounding. */
const noEffect = 1e-11;
/** With no draws to go by, a response under this share of the same one's peak counts as near zero. */
const smallShareOfPeak = 0.05;

function residualSd({ impact, covariance }: StructuralDraw, variable: number): number {
  if (covariance) return Math.sqrt(covariance.data[variable * (covariance.cols + 1)]);
  const row = impact.data.subarray(variable * impact.cols, (variable + 1) * impact.cols);
  return Math.sqrt(dot(row, row));
}

function multipleFor(draw: AnalysedDraw, plan: ResponsePlan, wanted: ShockSize): number {
  const { shock, variable, size, horizon } = wanted;
  let response = 0;
  for (let h = plan.isCumulated[variable] ? 0 : horizon; h <= horizon; h++) {
    response += draw.responseAt(h, variable, shock);
  }
  if (Math.abs(response) <= noEffect * residualSd(draw.model, variable)) throw zeroResponseError(plan, wanted);
  return size / response;
}

/** The multiple of each shock that `irf` shows. */
function fillMultiples(draw: AnalysedDraw, plan: ResponsePlan, into: Float64Array, first: number): void {
  const usual = draw.model.sizes?.usual;
  for (let shock = 0; shock < plan.shockNames.length; shock++) into[first + shock] = usual ? usual[shock] : 1;
  for (const wanted of plan.sizes) into[first + wanted.shock] = multipleFor(draw, plan, wanted);
}

/** For each shock, what one draw's responses to a standard deviation are multiplied by in `irf`. */
export function shockMultiples(draw: AnalysedDraw, plan: ResponsePlan): Float64Array {
  const multiples = new Float64Array(plan.shockNames.length);
  fillMultiples(draw, plan, multiples, 0);
  return multiples;
}

/** One draw's responses as `irf` reports them: cumulated and sized as the user asked. */
export function reportedResponses(draw: AnalysedDraw, plan: ResponsePlan): Float64Array {
  const shocks = plan.shockNames.length;
  const responses = cumulateVariables(draw.responses(plan.horizon).slice(), plan.isCumulated, shocks);
  const multiples = shockMultiples(draw, plan);
  return responses.map((value, cell) => value * multiples[cell % shocks]);
}

function isFragile({ estimate, draws, weights }: Drawn, plan: ResponsePlan, wanted: ShockSize): boolean {
  if (draws) {
    const responses = draws.cell(plan.starts.multiples + wanted.shock).map((multiple) => wanted.size / multiple);
    return canBeNearZero(responses, weights);
  }
  if (!estimate) return false;
  const [n, shocks] = [plan.variables.length, plan.shockNames.length];
  const drawsOf = responseView(plan, plan.isCumulated)(estimate);
  const path = Array.from({ length: plan.horizon + 1 }, (_, h) =>
    Math.abs(drawsOf((h * n + wanted.variable) * shocks + wanted.shock)[0]),
  );
  return path[wanted.horizon] < smallShareOfPeak * Math.max(...path);
}

function allFinite(values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++) if (!Number.isFinite(values[i])) return false;
  return true;
}

/** The findings of the responses, which need less of the model than other analyses do. */
export function reportResponses(drawn: Drawn, plan: ResponsePlan, model: ResponseOutline): Findings {
  const warnings: Warning[] = plan.sizes
    .filter((wanted) => isFragile(drawn, plan, wanted))
    .map((wanted) => fragileSizeWarning(plan, wanted));
  return { arrays: { ...responseArrays(drawn, plan, model), ...shareArrays(drawn, plan) }, warnings };
}

export const responsesAnalysis: Analysis<ResponseOptions, ResponsePlan> = {
  name: "responses",
  summary: "Impulse responses and variance shares",
  options: z.strictObject({ shockSizes: shockSizesOption, cumulate: cumulateOption }),
  describe(model, options, { horizon }) {
    const plan = planResponses(model, options, horizon);
    return { plan, size: plan.starts.end };
  },
  compute(draw, plan, into) {
    const { model, sample } = draw;
    const { horizon, starts } = plan;
    const { rows: n, cols: shocks } = model.impact;
    const dynamics = { coefficients: model.coefficients, lags: sample.lags };
    impulseResponses(dynamics, model.impact, horizon, into);
    if (shocks < n) {
      const toAll = impulseResponses(dynamics, completeImpact(model), horizon);
      into.set(forecastErrorVariances(cumulateVariables(toAll, plan.isCumulated, n), n, horizon), starts.totals);
    }
    fillMultiples(draw, plan, into, starts.multiples);
    for (const [k, key] of plan.conventions.entries())
      into.set(model.sizes?.[key] ?? [], starts.conventions + k * shocks);
    if (plan.regimes > 0) into.set(model.regimeVariances?.data.map(Math.sqrt) ?? [], starts.deviations);
    return allFinite(into) ? undefined : "The responses overflowed.";
  },
  report: reportResponses,
};
