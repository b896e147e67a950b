import type { Registry, Scheme } from "@shockwise/core";
import * as z from "zod";

/** A scheme's name beside its own options. */
export type IdentifyOptions = { scheme: string } & Record<string, unknown>;

/** The option `identify`: the options of one registered scheme, told apart by `scheme`. */
export function identifyOption(registry: Registry): z.ZodType<IdentifyOptions, IdentifyOptions> {
  const tagged = ({ name, summary, options }: Scheme): z.ZodObject =>
    (options as z.ZodObject)
      .safeExtend({ scheme: z.literal(name) })
      .strict()
      .describe(summary);
  const [first, ...rest] = registry.list("schemes").map(tagged);
  return z.discriminatedUnion("scheme", [first, ...rest]) as unknown as z.ZodType<IdentifyOptions, IdentifyOptions>;
}
