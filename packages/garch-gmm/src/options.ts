import { columnOption, commonOptions } from "@shockwise/core";
import * as z from "zod";

export const garchGmmOptions = z.strictObject({
  y: z
    .union([columnOption(), z.array(columnOption()).min(1).max(500)])
    .describe("The outcome, or several that are each fitted against the same regressor"),
  endogenous: columnOption().describe("The regressor that may be endogenous or mismeasured"),
  exogenous: z.array(columnOption()).max(50).default([]).describe("Regressors in both equations"),
  intercept: z.boolean().default(true).describe("Whether both equations have a constant"),
  method: z
    .enum(["cue", "two-step", "control-function", "qmle"])
    .default("cue")
    .describe("Continuously updated or two-step GMM, the controlled regression, or Gaussian quasi maximum likelihood"),
  lags: z.int().min(2).max(100).default(10).describe("K, the longest lag of the autocovariances that are matched"),
  hacLags: z
    .int()
    .min(0)
    .max(1000)
    .optional()
    .describe("Lags of the Bartlett covariance; by default 4 (T / 100)^(2/9), and 0 allows for no serial correlation"),
  ...commonOptions,
});

export type GarchGmmOptions = z.input<typeof garchGmmOptions>;
export type Options = z.output<typeof garchGmmOptions>;
