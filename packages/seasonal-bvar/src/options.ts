import { bandsOption, columnOption, commonOptions, dateOption, excludeOption } from "@shockwise/core";
import { openSamplerOptions, priorOption } from "@shockwise/mcmc";
import {
  analysisOptions,
  horizonOption,
  shockNamesOption,
  variablesOption,
  type WithAnalysisChoices,
} from "@shockwise/structural";
import * as z from "zod";

const mostVariables = 20;
const mostBreaks = 39;
const mostSeasons = 24;

const positive = (): z.ZodNumber => z.number().positive();
const moderate = (): z.ZodNumber => z.number().min(1e-4).max(1e4);
const forEachVariable = <Item extends z.ZodType>(item: Item): z.ZodUnion<readonly [Item, z.ZodArray<Item>]> =>
  z.union([item, z.array(item).min(1).max(mostVariables)]);

function renameKeys<Value>(record: Record<string, Value>, rename: (key: string) => string): Record<string, Value> {
  if (typeof record !== "object" || record === null || Array.isArray(record)) return record;
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [rename(key), value]));
}

/** A record whose keys are the user's names. Zod drops the key `__proto__`, so that passes through in disguise. */
function byName<Item extends z.ZodType>(
  item: Item,
): z.ZodType<Record<string, z.output<Item>>, Record<string, z.input<Item>>> {
  return z
    .preprocess(
      (record: Record<string, z.input<Item>>) => renameKeys(record, (key) => key.replace(/^__proto_{2,}$/, "$&_")),
      z.record(z.string(), item),
    )
    .transform((record) => renameKeys(record, (key) => key.replace(/^(__proto_{2,})_$/, "$1")));
}

const bounds = {
  min: z.number().optional().describe("Truncates the prior below"),
  max: z.number().optional().describe("Truncates the prior above"),
};

const parameterPrior = z.discriminatedUnion("distribution", [
  z.strictObject({
    distribution: z.literal("normal"),
    location: z.number().describe("The mean"),
    scale: positive().describe("The standard deviation"),
    ...bounds,
  }),
  z.strictObject({
    distribution: z.literal("t"),
    location: z.number().describe("The centre"),
    scale: positive().describe("The scale"),
    df: z.number().min(0.5).max(1e6).describe("The degrees of freedom"),
    ...bounds,
  }),
  z.strictObject({
    distribution: z.literal("uniform"),
    min: z.number().describe("The least value"),
    max: z.number().describe("The greatest value"),
  }),
  z.strictObject({
    distribution: z.literal("gamma"),
    shape: z.number().min(0.1).max(1e5).describe("The shape"),
    scale: positive().describe("The scale, so that the mean is shape times scale"),
    ...bounds,
  }),
]);

const structure = z.strictObject({
  matrix: z
    .array(z.array(z.union([z.number(), z.string()])).max(mostVariables))
    .max(mostVariables)
    .describe("A row for each equation. A cell is a number, or a parameter's name with an optional minus"),
  priors: byName(parameterPrior)
    .optional()
    .describe("Each parameter's prior: normal, t, uniform or gamma, with an optional min and max"),
});

const seasonalParts = z.strictObject({
  mean: z.boolean().default(true).describe("Give each season a mean of its own"),
  roots: z.boolean().default(true).describe("Favour unit roots at the seasonal frequencies"),
  variance: z.boolean().default(true).describe("Give each season shock variances of its own"),
});

const unitRoot = z.strictObject({
  frequency: z.int().min(0).describe("In cycles a year; 0 is the ordinary unit root"),
  weight: forEachVariable(z.number().min(0).max(1e4))
    .optional()
    .describe("The confidence in it, for all series or for each; 0 for none"),
  cointegration: z
    .array(z.array(z.number()).max(mostVariables))
    .max(mostVariables)
    .default([])
    .describe("Combinations of the series that are expected not to have the root"),
});

const hyperparameters = z.strictObject({
  tightness: moderate().default(0.2).describe("The prior SD of a variable's own first lag"),
  varianceObservations: z.int().min(1).max(1000).default(2).describe("Dummy observations for each residual variance"),
  rootWeight: moderate().default(1).describe("The confidence in a root at one cycle a year; over j at j cycles"),
  seasonalPattern: byName(z.array(z.number()).max(mostSeasons))
    .optional()
    .describe("For some variables, the expected peaks and troughs: a value for each season, from January or Q1"),
  seasonalDecay: z
    .number()
    .min(0.01)
    .max(1)
    .default(0.5)
    .describe("The paper's alpha. The lower it is, the smoother means and variances are from season to season"),
  seasonalShare: forEachVariable(moderate())
    .default(0.3)
    .describe("The expected share of variance that is due to the seasonal mean, for all variables or for each"),
  seasonalVolatility: moderate().default(0.3).describe("The expected variance of a log shock variance over the year"),
  regimeVolatility: moderate().default(0.3).describe("The prior variance of each regime's log shock variance"),
});

export const seasonalBvarSchema = z.strictObject({
  variables: variablesOption.max(mostVariables).describe("The columns that are modelled"),
  lags: z.int().min(1).optional().describe("The number of lags (default: a year and one more)"),
  structure: structure.optional().describe("The structural matrix and its priors (default: recursive)"),
  seasonal: z
    .union([z.boolean(), seasonalParts])
    .default(true)
    .describe("Model the seasons; false for data that are already adjusted"),
  period: z.int().min(2).max(mostSeasons).optional().describe("The rows in a year, for data with no dates"),
  firstSeason: z.int().min(1).optional().describe("The season of the file's first row, for data with no dates"),
  breaks: z.array(dateOption()).max(mostBreaks).optional().describe("The first date of each new volatility regime"),
  exclude: excludeOption,
  heteroskedastic: z.boolean().default(true).describe("Let shock variances move with the seasons and breaks"),
  unitRoots: z
    .array(unitRoot)
    .max(mostSeasons)
    .default([])
    .describe("Beliefs in unit roots, as { frequency, weight, cointegration }. Each replaces its frequency's default"),
  stationarity: z
    .union([z.enum(["all", "seasonal"]), z.literal(false)])
    .default(false)
    .describe("Exclude unit and explosive roots at all frequencies, or at the seasonal ones; false keeps all"),
  meanPrior: z
    .strictObject({
      mean: forEachVariable(z.number()).optional().describe("Each variable's expected mean (default: the sample's)"),
      sd: forEachVariable(positive()).optional().describe("The prior SD of each mean (default: the variable's SD)"),
    })
    .prefault({})
    .describe("The prior for the long-run means"),
  prior: priorOption,
  hyperparameters: hyperparameters.prefault({}).describe("The settings of the prior"),
  priorOnly: z.boolean().default(false).describe("Draw from the prior, to see what it implies"),
  shockNames: shockNamesOption,
  unitImpact: forEachVariable(columnOption())
    .optional()
    .describe(
      "The variable that a normalised shock raises by one, for all shocks or for each (default: the first it moves)",
    ),
  horizon: horizonOption,
  bands: bandsOption,
  ...openSamplerOptions(),
  ...commonOptions,
  ...analysisOptions,
});

/** The options that the chains do not depend on. */
export const outputOptions = ["shockNames", "unitImpact", "horizon", "bands", ...Object.keys(analysisOptions)];

export type SeasonalBvarOptions = WithAnalysisChoices<z.input<typeof seasonalBvarSchema>>;
export type Settings = z.output<typeof seasonalBvarSchema>;
export type SeasonalParts = z.output<typeof seasonalParts>;
export type ParameterPrior = z.output<typeof parameterPrior>;
