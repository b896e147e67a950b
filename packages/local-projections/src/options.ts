import { bandsOption, columnOption, commonOptions, excludeOption } from "@shockwise/core";
import { deterministicOption, horizonOption, lagOptions } from "@shockwise/structural";
import * as z from "zod";

export const columnsOption = (): z.ZodArray<z.ZodString> => z.array(columnOption()).max(100);

const movingAverage = z.strictObject({
  variable: columnOption().describe("The column whose growth drives the transition"),
  window: z.int().min(1).max(120).default(1).describe("The number of periods in the moving average"),
  difference: z
    .int()
    .min(0)
    .max(120)
    .default(1)
    .describe("Growth is the change over this many periods; 0 if the column is already a growth rate"),
});

export const lpSchema = z.strictObject({
  responses: columnsOption().min(1).describe("The columns whose responses are wanted"),
  impulse: columnOption().describe("The shock, or the regressor that the instruments move"),
  instruments: columnsOption().default([]).describe("Instruments for the impulse, which may cover part of the sample"),
  controls: columnsOption()
    .optional()
    .describe("The columns whose lags are held fixed (default: the responses, the impulse and the instruments)"),
  lags: lagOptions.lags
    .optional()
    .describe("The lags of the controls, or the criterion that chooses them (default: 12 for monthly data, else 4)"),
  maxLags: lagOptions.maxLags,
  exogenous: columnsOption()
    .default([])
    .describe("Controls at the date of the impulse, such as the variables that a Cholesky ordering puts before it"),
  deterministic: deterministicOption,
  trendDegree: z.int().min(1).max(4).default(1).describe("The degree of the trend: 2 is quadratic"),
  horizon: horizonOption,
  cumulate: columnsOption()
    .optional()
    .describe("Columns summed from t to t + h. With the impulse among them, the responses are cumulative multipliers"),
  longDifferences: columnsOption()
    .optional()
    .describe("Columns in levels that enter as changes: a response from t - 1 to t + h, and others over one period"),
  state: columnOption().optional().describe("A column of 0 and 1 that gives each state its own responses"),
  transition: z
    .union([columnOption(), movingAverage])
    .optional()
    .describe("In place of state, the column that moves the economy smoothly between a low and a high state"),
  gamma: z.number().min(0.01).max(1e4).default(1.5).describe("The speed of the transition, per standard deviation"),
  c: z
    .number()
    .min(-100)
    .max(100)
    .default(0)
    .describe("The transition's midpoint, in standard deviations from the mean"),
  stateLag: z.int().min(0).max(120).default(1).describe("How many periods before the impulse the state is read"),
  covariance: z
    .enum(["hc1", "hac"])
    .optional()
    .describe("White's errors or Newey and West's (default: hc1, or hac for a cumulated impulse with no instrument)"),
  hacLags: z.int().min(0).max(1e4).optional().describe("The lags of Newey and West's errors (default: h + 1)"),
  biasCorrection: z
    .boolean()
    .optional()
    .describe(
      "Removes the small-sample bias of the responses and their errors (default: true, except for a cumulated impulse with no instrument)",
    ),
  bands: bandsOption,
  exclude: excludeOption.describe(
    "Dates left out, such as 2020Q1:2021Q2: no row has one between t and t + h. They still serve as lags",
  ),
  ...commonOptions,
});

/** The options of `lp`, as a program gives them. */
export type LpOptions = z.input<typeof lpSchema>;
export type Settings = z.output<typeof lpSchema>;
