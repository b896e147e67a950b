import { columnOption, commonOptions, excludeOption } from "@shockwise/core";
import { categoryOptions } from "@shockwise/regression";
import * as z from "zod";
import { fullerOption, kClassMethods } from "../common/k-class";

const columns = z.array(columnOption());

export const ivSchema = z.strictObject({
  y: columnOption().describe("The outcome"),
  endogenous: columns.default([]).describe("The regressors that may be correlated with the error"),
  exogenous: columns.default([]).describe("The other regressors, which are their own instruments; text is a category"),
  instruments: columns.default([]).describe("The outside instruments, which are not regressors"),
  absorb: columns.default([]).describe("Columns whose fixed effects are taken out, without forming dummies"),
  ...categoryOptions,
  weights: columnOption().optional().describe("A column of positive analytic weights"),
  method: z
    .enum(["ols", ...kClassMethods, "gmm", "olive", "lewbel"])
    .default("2sls")
    .describe("The estimator"),
  covariance: z
    .enum(["classical", "hc0", "hc1", "hc3", "hac", "cluster", "jackknife"])
    .optional()
    .describe("The covariance behind errors, tests and GMM's weights; by default hc1, or cluster if one is named"),
  cluster: z
    .union([columnOption(), columns.min(1).max(2)])
    .optional()
    .describe("The column that names each row's cluster, or two for two-way clusters"),
  hacLags: z.int().min(0).optional().describe("The Bartlett lags of the covariance hac; by default 4 (n / 100)^(2/9)"),
  intercept: z.boolean().default(true).describe("Whether the equation has a constant"),
  fuller: fullerOption,
  varianceRegressors: columns
    .min(1)
    .optional()
    .describe("For lewbel, the columns that move the first stage's variance; by default the exogenous regressors"),
  restrictions: z
    .array(z.string().min(1))
    .max(100)
    .default([])
    .describe("Linear restrictions to test, such as a + b = 1 or a = b = 0, or the name of a category"),
  residuals: z.boolean().default(false).describe("Whether the result has each row's fitted value and residual"),
  exclude: excludeOption.describe("Dates that are not fitted, such as 2020Q1:2021Q2"),
  ...commonOptions,
});

export type IvOptions = z.input<typeof ivSchema>;
export type IvSettings = z.output<typeof ivSchema>;

export const clusterColumns = ({ cluster = [] }: IvSettings): string[] => [cluster].flat();

export function covarianceOf({ covariance, cluster }: IvSettings): NonNullable<IvSettings["covariance"]> {
  return covariance ?? (cluster === undefined ? "hc1" : "cluster");
}
