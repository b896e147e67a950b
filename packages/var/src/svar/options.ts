import { bandsOption, commonOptions, type Registry, type Scheme } from "@shockwise/core";
import * as z from "zod";
import { bootstrapOption } from "../bootstrap/run";
import { deterministicOption, exogenousOption, horizonOption, variablesOption } from "../model/options";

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

const modelOptions = {
  variables: variablesOption,
  lags: z.int().min(0).describe("The number of lags"),
  deterministic: deterministicOption,
  exogenous: exogenousOption,
};

const outputOptions = {
  shockNames: z
    .array(z.string().min(1))
    .min(1)
    .refine((names) => new Set(names).size === names.length, { error: "must not repeat a name" })
    .optional()
    .describe("Names for the shocks, in the order of the variables that they move most, or of shockSigns"),
  shockSigns: z
    .array(z.string().regex(/^[+?-]+$/, { error: "must be made of +, - and ?, one for each variable" }))
    .min(1)
    .optional()
    .describe("For each name, the signs of that shock's impact on the variables, such as +++,-+?,?-+"),
  horizon: horizonOption,
  bands: bandsOption,
  bootstrap: bootstrapOption,
  ...commonOptions,
};

type PlainOptions = z.ZodObject<typeof modelOptions & typeof outputOptions>;

/** The options of `svar` as a user writes them, apart from the scheme. */
export type SvarInput = z.input<PlainOptions>;
export type SvarSettings = z.output<PlainOptions> & { identify: IdentifyOptions };

export function svarSchema(registry: Registry): z.ZodType<SvarSettings> {
  const identify = identifyOption(registry).prefault({ scheme: "cholesky" }).describe("The identification scheme");
  return z.strictObject({ ...modelOptions, identify, ...outputOptions });
}
