import { bandsOption, commonOptions, excludeOption, type Registry } from "@shockwise/core";
import {
  analysisOptions,
  deterministicOption,
  exogenousOption,
  horizonOption,
  type IdentifyOptions,
  identifyOption,
  lagOptions,
  seasonalDummiesOption,
  shockNamesOption,
  signPatternsOption,
  variablesOption,
  withAnalyses,
} from "@shockwise/structural";
import * as z from "zod";
import { bootstrapOption } from "../bootstrap/options";
import { diagnosticsOption } from "../diagnostics/diagnose";

export const modelOptions = {
  variables: variablesOption,
  ...lagOptions,
  deterministic: deterministicOption,
  exogenous: exogenousOption,
  seasonalDummies: seasonalDummiesOption,
  exclude: excludeOption,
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

type PlainOptions = z.ZodObject<typeof modelOptions & typeof analysisOptions & typeof responseOptions>;

/** The options of `svar` as a user writes them, apart from the scheme. */
export type SvarInput = z.input<PlainOptions>;
export type SvarSettings = z.output<PlainOptions> & { identify: IdentifyOptions };

export function svarSchema(registry: Registry): z.ZodType<SvarSettings> {
  const identify = identifyOption(registry).prefault({ scheme: "cholesky" }).describe("The identification scheme");
  return withAnalyses(z.strictObject({ ...modelOptions, identify, ...responseOptions, ...analysisOptions }), registry);
}
