import { bandsOption, commonOptions, type Registry, type Scheme } from "@shockwise/core";
import * as z from "zod";
import { bootstrapOption } from "../bootstrap/run";
import { diagnosticsOption } from "../diagnostics/diagnose";
import { shockNamesOption } from "../labelling/shock-names";
import { signPatternsOption } from "../labelling/sign-patterns";
import { forecastOption } from "../model/future";
import { lagOptions } from "../model/lag-choice";
import { deterministicOption, exogenousOption, horizonOption, variablesOption } from "../model/options";
import { counterfactualOption } from "./history-arrays";

/** A scheme's name beside its own options. */
export type IdentifyOptions = { scheme: string } & Record<string, unknown>;

/** The options of one registered scheme, told apart by `scheme`. */
export function identifyOption(registry: Registry): z.ZodType<IdentifyOptions, IdentifyOptions> {
  const tagged = ({ name, summary, options }: Scheme): z.ZodObject =>
    (options as z.ZodObject)
      .safeExtend({ scheme: z.literal(name) })
      .strict()
      .describe(summary);
  const [first, ...rest] = registry.list("schemes").map(tagged);
  return z.discriminatedUnion("scheme", [first, ...rest]) as unknown as z.ZodType<IdentifyOptions, IdentifyOptions>;
}

export const modelOptions = {
  variables: variablesOption,
  ...lagOptions,
  deterministic: deterministicOption,
  exogenous: exogenousOption,
  seasonalDummies: z
    .union([z.boolean(), z.int().min(2).max(366)])
    .default(false)
    .describe("Adds centred dummies for the seasons of the dates, or for a cycle of this many rows"),
  diagnostics: diagnosticsOption,
};

export const responseOptions = {
  shockNames: shockNamesOption.describe(
    "Names for the shocks, in the order of the variables that they move most, or of shockSigns",
  ),
  shockSigns: signPatternsOption
    .optional()
    .describe("For each name, the signs of that shock's impact on the variables, such as +++,-+?,?-+"),
  horizon: horizonOption,
  bands: bandsOption,
  bootstrap: bootstrapOption,
  ...commonOptions,
};

const pathOptions = { forecast: forecastOption, counterfactual: counterfactualOption };

type PlainOptions = z.ZodObject<typeof modelOptions & typeof pathOptions & typeof responseOptions>;

/** The options of `svar` as a user writes them, apart from the scheme. */
export type SvarInput = z.input<PlainOptions>;
export type SvarSettings = z.output<PlainOptions> & { identify: IdentifyOptions };

export function svarSchema(registry: Registry): z.ZodType<SvarSettings> {
  const identify = identifyOption(registry).prefault({ scheme: "cholesky" }).describe("The identification scheme");
  return z.strictObject({ ...modelOptions, identify, ...pathOptions, ...responseOptions });
}
