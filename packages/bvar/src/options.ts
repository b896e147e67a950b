import { bandsOption, columnOption, commonOptions, dateOption, excludeOption, type Registry } from "@shockwise/core";
import {
  analysisOptions,
  deterministicOption,
  exogenousOption,
  horizonOption,
  type IdentifyOptions,
  identifyOption,
  lagOptions,
  seasonalDummiesOption,
  shockNamesOption,
  signPatternsOption,
  variablesOption,
  withAnalyses,
} from "@shockwise/structural";
import * as z from "zod";

const [size, estimate] = [z.number().min(1e-4).max(1e4), z.literal("estimate")];
const dummy = z.union([size, estimate, z.literal(false)]).optional();

const hyperparameters = z.strictObject({
  tightness: z
    .union([size, estimate])
    .optional()
    .describe("The prior standard deviation of a variable's own first lag; estimated by default"),
  sumOfCoefficients: dummy.describe(
    "The smaller, the nearer each random walk's lags sum to one; estimated by default, if there is a random walk",
  ),
  initialObservation: dummy.describe(
    "The smaller, the less the model drifts from where the sample starts; estimated by default, if there is a random walk",
  ),
});

const modelOptions = {
  variables: variablesOption,
  ...lagOptions,
  deterministic: deterministicOption,
  exogenous: exogenousOption,
  seasonalDummies: seasonalDummiesOption,
  exclude: excludeOption,
  prior: z
    .enum(["minnesota", "flat"])
    .default("minnesota")
    .describe("The prior on the coefficients and the covariance"),
  randomWalk: z
    .array(columnOption())
    .optional()
    .describe(
      "The variables that the prior takes for random walks; by default those with an autocorrelation above 0.8",
    ),
  hyperparameters: hyperparameters.optional().describe("The Minnesota prior's settings: each a number, or estimate"),
  pandemic: dateOption()
    .optional()
    .describe("The first date of a burst of volatility, such as 2020-03, whose size and decay are estimated"),
};

const drawOptions = {
  draws: z.int().min(20).max(1e6).default(2000).describe("The number of draws from the posterior"),
  robustBounds: z
    .union([z.boolean(), z.int().min(20).max(10_000)])
    .optional()
    .describe("Under restrictions, adds bounds that hold for any prior on rotations, from 300 draws or from this many"),
  shockNames: shockNamesOption,
  shockSigns: signPatternsOption
    .optional()
    .describe("For each name, the signs of that shock's impact on the variables, such as +++,-+?,?-+"),
  horizon: horizonOption,
  bands: bandsOption,
  ...commonOptions,
  ...analysisOptions,
};

type PlainOptions = z.ZodObject<typeof modelOptions & typeof drawOptions>;

/** The options of `bvar` as a user writes them, apart from the scheme. */
export type BvarInput = z.input<PlainOptions>;
export type BvarSettings = z.output<PlainOptions> & { identify: IdentifyOptions };

export function bvarSchema(registry: Registry): z.ZodType<BvarSettings> {
  const identify = identifyOption(registry).prefault({ scheme: "cholesky" }).describe("The identification scheme");
  return withAnalyses(z.strictObject({ ...modelOptions, identify, ...drawOptions }), registry);
}
