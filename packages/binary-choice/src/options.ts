import { columnOption, commonOptions } from "@shockwise/core";
import { categoryOptions } from "@shockwise/regression";
import * as z from "zod";

const columns = z.array(columnOption()).max(50);

export const replicationsOption = z
  .int()
  .min(0)
  .max(100_000)
  .refine((count) => count === 0 || count >= 20, { error: "must be 0, or at least 20" });

export const binaryChoiceOptions = z.strictObject({
  y: columnOption().describe("The outcome, coded 0 and 1 or as two words, such as no and yes"),
  endogenous: columnOption().describe("The continuous regressor that may be endogenous"),
  exogenous: columns.default([]).describe("Regressors in both equations, beside a constant; text is a category"),
  instruments: columns.optional().describe("For probit and logit: outside instruments, which move only the regressor"),
  varianceRegressors: columns
    .optional()
    .describe(
      "What the error variances depend on; by default the exogenous columns, or nothing if there are instruments",
    ),
  ...categoryOptions,
  weights: columnOption().optional().describe("For probit and logit: a column of positive sampling weights"),
  cluster: columnOption().optional().describe("For probit and logit: the column that names each row's cluster"),
  method: z
    .enum(["probit", "logit", "max-score", "smoothed-max-score", "special-regressor"])
    .default("probit")
    .describe("Full maximum likelihood (probit, logit), or two steps that leave the error's distribution free"),
  heteroskedastic: z
    .enum(["regressor", "both"])
    .optional()
    .describe("For probit and logit: whose error variance moves; by default only the regressor's"),
  covariance: z
    .enum(["hessian", "sandwich", "cluster"])
    .optional()
    .describe(
      "For probit and logit: the standard errors; by default cluster if one is named, sandwich with weights, or else hessian",
    ),
  profile: z.boolean().optional().describe("For probit and logit: false skips the profile-likelihood interval"),
  firstStep: z
    .enum(["parametric", "kernel"])
    .optional()
    .describe("For two-step methods: a log-linear variance, which is the default, or a kernel estimate"),
  normalize: columnOption()
    .optional()
    .describe("For score methods: the regressor whose coefficient is 1 or -1; by default the endogenous one"),
  bandwidth: z
    .number()
    .min(0.01)
    .max(10)
    .optional()
    .describe("For smoothed-max-score: the bandwidth, relative to the index's root mean square; by default n^(-1/4)"),
  specialRegressor: columnOption()
    .optional()
    .describe("For special-regressor: a continuous exogenous column with a wide range, in the choice equation only"),
  bootstrap: z
    .strictObject({
      replications: replicationsOption
        .optional()
        .describe("For two-step methods: resamples behind the intervals; 500 by default, and 0 turns them off"),
    })
    .optional()
    .describe("For two-step methods: the resampling of both steps"),
  ...commonOptions,
});

export type BinaryChoiceOptions = z.input<typeof binaryChoiceOptions>;
export type Options = z.output<typeof binaryChoiceOptions>;
export type Method = Options["method"];

export const isLikelihoodMethod = (method: Method): method is "probit" | "logit" =>
  method === "probit" || method === "logit";

export function covarianceOf({ covariance, cluster, weights }: Options): NonNullable<Options["covariance"]> {
  if (covariance) return covariance;
  if (cluster !== undefined) return "cluster";
  return weights === undefined ? "hessian" : "sandwich";
}
