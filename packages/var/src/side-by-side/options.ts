import { type Registry, suggest } from "@shockwise/core";
import { analysisOptions, type IdentifyOptions, identifyOption } from "@shockwise/structural";
import * as z from "zod";
import { modelOptions, responseOptions } from "../svar/options";

const sizeOptions = { shockSizes: analysisOptions.shockSizes, cumulate: analysisOptions.cumulate };

type PlainOptions = z.ZodObject<typeof modelOptions & typeof responseOptions & typeof sizeOptions>;
export type SideBySideInput = z.input<PlainOptions>;
export type Settings = z.output<PlainOptions> & { schemes: IdentifyOptions[] };

export function sideBySideSchema(registry: Registry): z.ZodType<Settings> {
  const identify = identifyOption(registry);
  const names = registry.list("schemes").map(({ name }) => name);
  const byName = z
    .string()
    .refine((scheme) => names.includes(scheme), { error: ({ input }) => suggest(String(input), names) })
    .transform((scheme): IdentifyOptions => ({ scheme }))
    .pipe(identify);
  const schemes = z
    .array(z.union([byName, identify]))
    .min(2)
    .max(12)
    .describe("The schemes, by name or as JSON with their options. The first names the shocks that are compared");
  return z.strictObject({ ...modelOptions, schemes, ...responseOptions, ...sizeOptions });
}
