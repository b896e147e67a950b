import { bandsOption, columnOption, commonOptions, dateOption, excludeOption } from "@shockwise/core";
import { openSamplerOptions, priorOption } from "@shockwise/mcmc";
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

export const mostRegimes = 40;
const mostVariables = 30;

const pattern = z.array(z.array(z.literal([0, 1])).max(mostRegimes)).max(mostRegimes);
const positive = (least = 1e-6): z.ZodNumber => z.number().min(least).max(1e6);

export const volatilityOptions = {
  volatility: z
    .enum(["markov", "mixture", "change-point", "breaks"])
    .optional()
    .describe("How regimes arise (default: breaks when breaks or regimeColumn is given, and otherwise markov)"),
  regimes: z
    .int()
    .min(1)
    .max(mostRegimes)
    .optional()
    .describe("The number of regimes (default: 2, or as many as are given)"),
  breaks: z
    .array(dateOption())
    .max(mostRegimes - 1)
    .optional()
    .describe("The first date of each new regime"),
  regimeColumn: columnOption().optional().describe("A column whose values name the known regimes, which may recur"),
  transitions: pattern
    .optional()
    .describe("For markov, a matrix with 1 where the row's regime may be followed by the column's"),
};

const { structuralVariance, tightness, ...otherPriors } = equationPriorOptions;

const hyperparameters = z.strictObject({
  structuralVariance,
  tightness,
  crossTightness: positive()
    .optional()
    .describe("The relative SD of other variables' lags (default: 1, or 0.1 if published)"),
  ...otherPriors,
  varianceDf: positive(0.5).default(1).describe("The degrees of freedom of each relative variance's IG2 prior"),
  varianceScale: positive(0.001).default(1).describe("The scale of each relative variance's IG2 prior"),
  stay: positive(0.2).default(10).describe("The Dirichlet weight on staying in a regime"),
  move: positive(0.2).default(1).describe("The Dirichlet weight on each move, and on each part of a mixture"),
});

/** What a single fit and a grid of fits share. */
export const sharedOptions = {
  variables: variablesOption.max(mostVariables).describe("The columns that are modelled"),
  lags: z.int().min(0).describe("The number of lags"),
  deterministic: deterministicOption,
  exogenous: exogenousOption,
  exclude: excludeOption,
  prior: priorOption,
  hyperparameters: hyperparameters.prefault({}).describe("The settings of the prior"),
  ...openSamplerOptions(),
  ...commonOptions,
};

const { variables, lags, ...rest } = sharedOptions;

export const markovSvarSchema = z.strictObject({
  variables,
  lags,
  ...volatilityOptions,
  restrictions: zerosOption
    .default("none")
    .describe("The zeros of A0: none, recursive, or a matrix with a row for each equation and 1 where it is free"),
  marginalDensity: z.boolean().default(false).describe("Estimate the marginal density, which shockwise compare ranks"),
  shockNames: shockNamesOption,
  horizon: horizonOption,
  bands: bandsOption,
  ...rest,
  ...analysisOptions,
});

/** The options that the chains do not depend on. */
export const outputOptions = ["marginalDensity", "shockNames", "horizon", "bands", ...Object.keys(analysisOptions)];

export type MarkovSvarOptions = WithAnalysisChoices<z.input<typeof markovSvarSchema>>;
export type Settings = z.output<typeof markovSvarSchema>;
export type VolatilitySettings = z.output<z.ZodObject<typeof volatilityOptions>>;
export type Hyperparameters = z.output<typeof hyperparameters>;
