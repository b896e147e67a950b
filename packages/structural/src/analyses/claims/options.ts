import { columnOption } from "@shockwise/core";
import * as z from "zod";
import { restrictionOptions } from "../../restrictions/options";

const instrument = z.strictObject({
  shock: z.string().min(1).describe("Your name for the shock"),
  column: columnOption().describe("A column that is correlated with that shock, and with no other"),
  sign: z.enum(["+", "-"]).default("+").describe("The sign of that correlation"),
});

const claim = z.strictObject({
  name: z.string().min(1).describe("What the claim is called"),
  ...restrictionOptions,
  instruments: z.array(instrument).max(100).default([]).describe("Outside measures of the shocks"),
  nameShocks: z.boolean().optional().describe("Gives its shocks' names and signs to the estimated shocks that meet it"),
  impose: z.boolean().optional().describe("Keeps only the draws of a posterior that meet it"),
});

/** The option `claims` of a VAR. */
export const claimsOption = z
  .array(claim)
  .min(1)
  .max(100)
  .optional()
  .describe("Restrictions to be judged in each draw, and not imposed");

export type ClaimOptions = z.output<typeof claim>;
