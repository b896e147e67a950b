import { countOf, InputError } from "@shockwise/core";
import * as z from "zod";

/** The option `shockNames` of a VAR. */
export const shockNamesOption = z
  .array(z.string().min(1))
  .min(1)
  .refine((names) => new Set(names).size === names.length, { error: "must not repeat a name" })
  .optional()
  .describe("Names for the shocks, in the order of the equations");

/** The user's names if she gave any, and otherwise the defaults. */
export function chooseShockNames(defaults: string[], given?: string[]): string[] {
  if (!given || given.length === defaults.length) return given ?? defaults;
  throw new InputError(
    `Option "shockNames" has ${countOf(given.length, "name")}, but the model has ${countOf(defaults.length, "shock")}.`,
    "Give one name for each equation, in their order.",
    { option: "shockNames" },
  );
}
