import type { Plugin, Registry } from "@shockwise/core";
import * as z from "zod";
import { claimsOption } from "./claims/options";
import { forecastOption } from "./forecast/options";
import { counterfactualOption } from "./history/counterfactual";
import { historicalOption } from "./history/historical";
import { ratiosOption } from "./responses/ratios";
import { cumulateOption, shockSizesOption } from "./responses/shock-sizes";

/**
 * The options of the analyses that every linear VAR has. Spread them into its schema, beside `horizon` and `bands`, and
 * pass that through `withAnalyses`. None of them changes the draws.
 */
export const analysisOptions = {
  shockSizes: shockSizesOption,
  cumulate: cumulateOption,
  ratios: ratiosOption,
  forecast: forecastOption,
  historical: historicalOption,
  counterfactual: counterfactualOption,
  claims: claimsOption,
  analyses: z.record(z.string(), z.unknown()).optional(),
};

/** The checked options that `planAnalyses` reads. */
export type AnalysisSettings = z.output<z.ZodObject<typeof analysisOptions>> & {
  horizon: number;
  bands: readonly number[];
  level: number;
  seed: number;
};

/** A VAR's schema in which the option `analyses` has a key for each registered analysis: its options, or true. */
export function withAnalyses<Schema extends z.ZodObject>(
  schema: Schema,
  registry: Registry,
): z.ZodType<z.output<Schema>> {
  const byName = registry
    .list("analyses")
    .map(({ name, summary, options }) => [name, z.union([z.boolean(), options]).optional().describe(summary)]);
  const analyses = z.strictObject(Object.fromEntries(byName)).optional().describe("Analyses that plugins contribute");
  return schema.extend({ analyses }) as unknown as z.ZodType<z.output<Schema>>;
}

/** A plugin's analysis with its options, as a program passes it in the option `analyses` of a VAR. */
export interface AnalysisChoice {
  readonly plugin: Plugin;
  readonly name: string;
  readonly options: object;
}

/** What an analysis's library function returns. */
export function chooseAnalysis(plugin: Plugin, name: string, options: object = {}): AnalysisChoice {
  return { plugin, name, options };
}

/** A VAR's options as a program gives them, with a list of choices for `analyses`. */
export type WithAnalysisChoices<Options> = Omit<Options, "analyses"> & { analyses?: readonly AnalysisChoice[] };

/** The plugins behind a program's choices of analyses, and its options as a spec writes them. */
export function unpackAnalyses(given: { analyses?: readonly AnalysisChoice[] }): {
  plugins: Plugin[];
  options: object;
} {
  const choices = given?.analyses;
  if (!Array.isArray(choices)) return { plugins: [], options: given };
  const analyses = Object.fromEntries(choices.map(({ name, options }) => [name, options]));
  return { plugins: choices.map(({ plugin }) => plugin), options: { ...given, analyses } };
}
