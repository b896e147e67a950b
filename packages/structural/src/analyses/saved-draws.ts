import { type DrawColumns, numberLabels, type RunSettings, writeDraws } from "@shockwise/core";
import * as z from "zod";
import type { Drawn } from "../bands/drawn";
import type { ModelOutline } from "../draws/draws";
import type { Analysis } from "./analysis";
import { planResponses, type ResponseOptions, type ResponsePlan } from "./responses/response-plan";
import { reportedResponses } from "./responses/responses";
import type { Names } from "./responses/shock-sizes";

/** The columns of a file of draws for responses [horizon, variable, shock]. `prefix` starts each name, as `irf[` does. */
export function responseColumnNames({ variables, shockNames }: Names, horizon: number, prefix = "irf["): string[] {
  return numberLabels(0, horizon).flatMap((h) =>
    variables.flatMap((variable) => shockNames.map((shock) => `${prefix}${h},${variable},${shock}]`)),
  );
}

/** The plan is that of the responses, if they are saved too. */
export const savedDrawsAnalysis: Analysis<ResponseOptions | undefined, ResponsePlan | undefined> = {
  name: "saved-draws",
  summary: "Each draw's impact matrix and coefficients, and on request its responses",
  options: z.any(),
  describe(model, options, { horizon }) {
    const plan = options && planResponses(model, options, horizon);
    const { variables, regressorNames } = model.sample;
    const parameters = variables.length * (model.shockNames.length + regressorNames.length);
    return { plan, size: parameters + (plan?.starts.totals ?? 0), keepsFew: true };
  },
  compute(draw, plan, into) {
    const { impact, coefficients } = draw.model;
    into.set(impact.data);
    into.set(coefficients.data, impact.data.length);
    if (plan) into.set(reportedResponses(draw, plan), impact.data.length + coefficients.data.length);
  },
};

/** Writes what `savedDrawsAnalysis` kept. Weights go in the column that R's `posterior` package reads. */
export function writeSavedDraws(
  settings: RunSettings,
  { draws, weights }: Drawn,
  plan: ResponsePlan | undefined,
  { sample: { variables, regressorNames }, shockNames }: ModelOutline,
): Promise<void> {
  const byVariable = (array: string, columns: readonly string[]): string[] =>
    variables.flatMap((variable) => columns.map((column) => `${array}[${variable},${column}]`));
  const names = [
    ...byVariable("impact", shockNames),
    ...byVariable("coefficients", regressorNames),
    ...(plan ? responseColumnNames(plan, plan.horizon) : []),
  ];
  const columns: DrawColumns[] = [{ names, valuesAt: (index) => draws?.draw(index) ?? [] }];
  if (weights) columns.push({ names: [".log_weight"], valuesAt: (index) => [Math.log(weights[index])] });
  return writeDraws(settings, { chains: 1, length: draws?.count ?? 0 }, columns);
}
