import { columnOption, commonOptions } from "@shockwise/core";
import * as z from "zod";
import { fullerOption, kClassMethods } from "../common/k-class";

const columns = z.array(columnOption());

export const ivSchema = z.strictObject({
  y: columnOption().describe("The outcome"),
  endogenous: columns.default([]).describe("The regressors that may be correlated with the error"),
  exogenous: columns.default([]).describe("The other regressors, which are their own instruments"),
  instruments: columns.default([]).describe("The outside instruments, which are not regressors"),
  method: z
    .enum(["ols", ...kClassMethods, "gmm", "olive", "lewbel"])
    .default("2sls")
    .describe("The estimator"),
  covariance: z
    .enum(["classical", "hc0", "hc1", "hac", "cluster"])
    .default("hc1")
    .describe("The covariance behind standard errors, tests and the weights of GMM"),
  cluster: columnOption().optional().describe("The column that names each row's cluster, for the covariance cluster"),
  hacLags: z.int().min(0).optional().describe("The Bartlett lags of the covariance hac; by default 4 (n / 100)^(2/9)"),
  intercept: z.boolean().default(true).describe("Whether the equation has a constant"),
  fuller: fullerOption,
  varianceRegressors: columns
    .min(1)
    .optional()
    .describe("For lewbel, the columns that move the first stage's variance; by default the exogenous regressors"),
  ...commonOptions,
});

export type IvOptions = z.input<typeof ivSchema>;
export type IvSettings = z.output<typeof ivSchema>;
