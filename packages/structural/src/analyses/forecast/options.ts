import { columnOption } from "@shockwise/core";
import * as z from "zod";

const growth = z.strictObject({
  variable: columnOption().describe("The variable"),
  of: z
    .enum(["log", "change", "annual-rate"])
    .optional()
    .describe("What it is: a log level, a log change in one period, or such a change at an annual rate"),
});

export const forecastChoices = z.strictObject({
  steps: z.int().min(1).max(1000).describe("Forecasts this many periods past the sample"),
  exogenous: z
    .array(z.strictObject({ column: columnOption(), values: z.array(z.number()) }))
    .optional()
    .describe('Future values, as [{"column":"oil","values":[1,2]}]; by default from the rows after the sample'),
  annualGrowth: z
    .array(z.union([columnOption(), growth]))
    .min(1)
    .optional()
    .describe("Variables to show as growth over a year too. A name is a log level, or a change if it is in cumulate"),
  conditions: z
    .array(
      z.strictObject({
        variable: columnOption().describe("The variable whose path is given"),
        values: z.array(z.number().nullable()).min(1).describe("Its values from step 1, with null for a free step"),
      }),
    )
    .min(1)
    .optional()
    .describe('Future paths for a scenario, as [{"variable":"rate","values":[2,2,null,3]}]'),
  shocks: z.array(z.string()).min(1).optional().describe("The shocks that bring the scenario about; by default all"),
});

/** The option `forecast` of a VAR. */
export const forecastOption = forecastChoices.optional();

/** The option `forecast`, beside the variables that are differences. */
export type ForecastOptions = z.output<typeof forecastChoices> & { cumulate?: readonly string[] };
