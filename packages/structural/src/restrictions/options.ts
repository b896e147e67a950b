import { columnOption, dateOption } from "@shockwise/core";
import * as z from "zod";

const shock = z.string().min(1).describe("Your name for the shock");
const horizon = z.int().min(0).max(1000);

const when = {
  from: horizon.optional().describe("The first horizon at which it holds; by default 0, the impact"),
  to: horizon.optional().describe("The last horizon at which it holds; by default the first"),
  cumulative: z.boolean().optional().describe("Restricts the responses summed from impact up to each horizon"),
  longRun: z.boolean().optional().describe("Restricts the responses summed over all horizons"),
};

const response = z.strictObject({
  shock,
  variable: columnOption().describe("The variable that responds"),
  sign: z.enum(["+", "-", "0"]).describe("The sign of the response, or 0 for none"),
  ...when,
});

const ratio = z.strictObject({
  shock,
  numerator: columnOption().describe("The variable whose response is divided"),
  denominator: columnOption().describe("The variable whose response divides it"),
  min: z.number().optional().describe("The least that the ratio can be"),
  max: z.number().optional().describe("The most that the ratio can be"),
  ...when,
});

const event = z.strictObject({
  shock,
  date: dateOption().describe("The date of the event, or its first date"),
  to: dateOption().optional().describe("The last date of the event"),
  sign: z.enum(["+", "-"]).optional().describe("The sign of the shock at each of those dates"),
  variable: columnOption().optional().describe("The variable to whose surprise the shock contributed"),
  contribution: z
    .enum(["most", "least", "overwhelming"])
    .optional()
    .describe("It moved the variable more than any other shock, less than any, or more than all others together"),
});

/** The three lists in which restrictions are written. Spread them into a schema. */
export const restrictionOptions = {
  responses: z.array(response).max(1000).default([]).describe("Signs and zeros of responses"),
  ratios: z.array(ratio).max(1000).default([]).describe("Bounds on one response over another, such as an elasticity"),
  events: z.array(event).max(1000).default([]).describe("What a shock did at particular dates"),
};

/** The three lists, checked. */
export type RestrictionLists = z.output<z.ZodObject<typeof restrictionOptions>>;

/** The three lists, and how their models are drawn. */
export const restrictedSetSchema = z.strictObject({
  ...restrictionOptions,
  weights: z
    .enum(["uniform", "structural"])
    .default("uniform")
    .describe("With zeros, structural weighs draws as Arias, Rubio-Ramirez and Waggoner do, which depends on units"),
  method: z
    .enum(["auto", "rejection", "slice"])
    .default("auto")
    .describe("How models are drawn. auto uses rejection, or a slice sampler if the restrictions are tight"),
  attempts: z.int().min(1).default(1_000_000).describe("Rejection gives up after this many rotations in a row fail"),
});

/** What `restrictedSetSchema` gives. */
export type RestrictedSet = z.output<typeof restrictedSetSchema>;
