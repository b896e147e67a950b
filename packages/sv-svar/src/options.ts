import { bandsOption, commonOptions, excludeOption } from "@shockwise/core";
import { openSamplerOptions } from "@shockwise/mcmc";
import {
  analysisOptions,
  deterministicOption,
  equationPriorOptions,
  exogenousOption,
  horizonOption,
  shockNamesOption,
  variablesOption,
  type WithAnalysisChoices,
  zerosOption,
} from "@shockwise/structural";
import * as z from "zod";

const mostVariables = 30;

const hyperparameters = z.strictObject({
  ...equationPriorOptions,
  volatilityScale: z
    .number()
    .min(1e-4)
    .max(2)
    .default(0.2)
    .describe("The prior mean of omega, the SD of a log variance's innovations"),
  persistenceMean: z
    .number()
    .min(0)
    .max(0.99)
    .default(0.86)
    .describe("The prior mean of rho, a log variance's autocorrelation"),
  levelSd: z
    .number()
    .min(0.01)
    .max(10)
    .default(3)
    .describe("The prior SD of the log of a factor on each equation's prior variances, which the data choose"),
  dfMean: z.number().min(3).max(200).default(12).describe("The prior mean of the degrees of freedom of Student's t"),
});

export const svSvarSchema = z.strictObject({
  variables: variablesOption.max(mostVariables).describe("The columns that are modelled"),
  lags: z.int().min(0).describe("The number of lags"),
  tails: z
    .enum(["normal", "student-t"])
    .default("normal")
    .describe("Each shock's distribution given its volatility; student-t discounts outliers"),
  restrictions: zerosOption
    .default("none")
    .describe("The zeros of A0: none, recursive, or a matrix with a row for each equation and 1 where it is free"),
  shockNames: shockNamesOption,
  horizon: horizonOption,
  bands: bandsOption,
  deterministic: deterministicOption,
  exogenous: exogenousOption,
  exclude: excludeOption,
  hyperparameters: hyperparameters.prefault({}).describe("The settings of the prior"),
  ...openSamplerOptions(),
  ...commonOptions,
  ...analysisOptions,
});

/** The options that the chains do not depend on. */
export const outputOptions = ["shockNames", "horizon", "bands", ...Object.keys(analysisOptions)];

/** The options of `fitSvSvar`. */
export type SvSvarOptions = WithAnalysisChoices<z.input<typeof svSvarSchema>>;
export type Settings = z.output<typeof svSvarSchema>;
