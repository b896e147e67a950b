import { columnOption, commonOptions, excludeOption } from "@shockwise/core";
import * as z from "zod";
import { fullerOption, kClassMethods } from "../common/k-class";

const columns = z.array(columnOption());

const bootstrap = z.strictObject({
  replications: z
    .int()
    .min(0)
    .max(100_000)
    .refine((count) => count === 0 || count >= 20, { error: "must be 0, or at least 20" })
    .optional()
    .describe("0 turns it off; by default 500, or 0 for joint-gmm and for panels of over 100,000 returns"),
  blockLength: z.int().min(1).default(1).describe("How many neighbouring dates are drawn together"),
});

export const factorModelSchema = z.strictObject({
  assets: columns
    .min(1)
    .default(["*"])
    .describe("The returns: names, or patterns with * and ?. By default, every numeric column with no other role"),
  factors: columns.min(1).describe("The observed factors"),
  method: z
    .enum(["ols", "olive", ...kClassMethods, "gmm", "joint-gmm"])
    .default("olive")
    .describe("The estimator of the betas"),
  fuller: fullerOption,
  riskFree: columnOption().optional().describe("A rate to subtract from every asset's return"),
  excessFactors: columns.default([]).describe("The factors from which to subtract riskFree too"),
  conditioning: columnOption().optional().describe("A variable that is added as a factor, and scales the others"),
  conditioningLag: z.int().min(0).default(1).describe("The lag of conditioning; 0 if the column is lagged already"),
  scaled: columns.min(1).optional().describe("The factors that conditioning scales; by default all"),
  unpriced: z.array(z.string()).default([]).describe("Factors to keep in the first pass and leave out of the second"),
  intercept: z.boolean().default(true).describe("Whether the first pass has an alpha"),
  zeroBetaRate: z.boolean().default(true).describe("Whether the second pass has a constant"),
  secondPass: z
    .enum(["ols", "gls"])
    .default("ols")
    .describe("gls weights the second pass by the inverse of the returns' covariance"),
  hacLags: z
    .int()
    .min(0)
    .optional()
    .describe(
      "The lags of the premia's Newey-West errors, by default 4 (T / 100)^(2/9); if given, of the robust test of the alphas too",
    ),
  minObservations: z
    .int()
    .min(3)
    .default(24)
    .describe("An asset that lacks some dates is left out if it has fewer returns than this"),
  bootstrap: bootstrap.prefault({}).describe("The bootstrap of both passes"),
  exclude: excludeOption.describe("Dates that are not fitted, such as 2020-03:2020-06"),
  ...commonOptions,
});

export type FactorModelOptions = z.input<typeof factorModelSchema>;
export type FactorModelSettings = z.output<typeof factorModelSchema>;
