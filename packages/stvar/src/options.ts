import { bandsOption, columnOption, commonOptions, dateOption, excludeOption } from "@shockwise/core";
import { openSamplerOptions, priorOption } from "@shockwise/mcmc";
import { analysisOptions, horizonOption, variablesOption } from "@shockwise/structural";
import * as z from "zod";

const positive = (): z.ZodNumber => z.number().min(1e-6).max(1e6);
const share = (): z.ZodNumber => z.number().gt(0).lt(1);
const speed = (): z.ZodNumber => z.number().min(0.01).max(1e4);
const midpoint = (): z.ZodNumber => z.number().min(-100).max(100);
const size = (): z.ZodNumber => z.number().refine((value) => value !== 0, { error: "must not be zero" });
const columns = (): z.ZodArray<z.ZodString> => z.array(columnOption()).max(30);

const movingAverage = z.strictObject({
  variable: columnOption().describe("The modelled variable whose growth drives the transition"),
  window: z.int().min(1).max(120).default(1).describe("The number of periods in the moving average"),
  difference: z
    .int()
    .min(0)
    .max(120)
    .default(1)
    .describe("Growth is the change over this many periods; 0 if the variable is already a growth rate"),
});

const state = z.strictObject({
  name: z.string().min(1).describe("What the state is called"),
  quantiles: z
    .array(z.number().min(0).max(1))
    .length(2)
    .optional()
    .describe("Histories whose transition variable lies between these two quantiles"),
  min: z.number().optional().describe("The least value of the transition variable, in its own units"),
  max: z.number().optional().describe("The greatest value of the transition variable, in its own units"),
  from: dateOption().optional().describe("The first date of a shock"),
  to: dateOption().optional().describe("The last date of a shock"),
  size: size().optional().describe("The size of the shock in this state"),
});

const responses = z.strictObject({
  size: size().default(1).describe("The shock's impact on variable, or without one its size in standard deviations"),
  variable: columnOption().optional().describe("The variable whose impact sets the shock's size"),
  shocks: columns()
    .min(1)
    .optional()
    .describe("Instruments, or variables if there is no instrument (default: all, or the shock of variable)"),
  states: z
    .array(state)
    .min(1)
    .max(8)
    .default([
      { name: "low", quantiles: [0, 0.25] },
      { name: "high", quantiles: [0.75, 1] },
    ])
    .describe("The sets of histories from which responses start"),
  future: z
    .enum(["observed", "held"])
    .default("observed")
    .describe("After the shock, an outside transition variable follows its observed path, or is held where it was"),
  windows: z
    .array(z.array(z.int().min(0)).length(2))
    .min(1)
    .max(50)
    .optional()
    .describe("The first and last horizon of each test of asymmetry (default: 0-2, 3-5, 6-8, 9-11 and 12-18)"),
  draws: z.int().min(20).max(1e5).default(500).describe("The most posterior draws at which responses are simulated"),
  paths: z.int().min(1).max(1e5).default(100).describe("Simulated paths for each draw and state"),
});

const calibrations = z.strictObject({
  gamma: z.array(speed()).min(1).max(50).describe("The values of gamma"),
  c: z.array(midpoint()).min(1).max(50).optional().describe("The values of c (default: 0)"),
  lowShare: z
    .array(share())
    .min(1)
    .max(50)
    .optional()
    .describe("In place of c, shares of dates in the low regime, for which c is solved"),
  draws: z.int().min(20).max(1e4).default(200).describe("Draws at each calibration"),
});

const hyperparameters = z.strictObject({
  tightness: positive()
    .optional()
    .describe("For the scaled prior, the SD of a first lag (default: chosen by marginal likelihood)"),
  exogenousTightness: positive()
    .default(3)
    .describe("For the scaled prior, the SD of constants and of standardised instruments and controls"),
  gapTightness: z
    .number()
    .min(0.01)
    .max(1)
    .optional()
    .describe(
      "For the scaled prior, the SD of the gap between regimes, where 1 makes them independent (default: chosen by marginal likelihood)",
    ),
  gammaMean: z.number().min(0.1).max(100).default(2).describe("The mean of gamma's prior"),
  gammaSd: z.number().min(0.1).max(100).default(3).describe("The SD of gamma's prior"),
  centralShare: share()
    .optional()
    .describe("c has 95% of its prior among this middle share of the dates (default: 0.8, or 0.4 if published)"),
  positivePsi: z.boolean().default(false).describe("Rule out a low regime that is calmer than the high one"),
  residualSds: z
    .array(z.number().positive())
    .optional()
    .describe("The prior's guess at each variable's residual SD (default: from autoregressions)"),
  means: z.array(z.number()).optional().describe("What is subtracted from each variable (default: its mean)"),
});

const gridPoints = (points: number): z.ZodDefault<z.ZodInt> => z.int().min(8).max(400).default(points);

export const stvarSchema = z.strictObject({
  variables: variablesOption.max(30).describe("The columns that are modelled"),
  lags: z.int().min(1).describe("The number of lags"),
  transition: z
    .union([columnOption(), movingAverage])
    .describe("A column, or a moving average of a variable's growth. It is lagged and standardised for you"),
  instruments: columns().default([]).describe("Measures of the shocks of interest. With none, shocks are recursive"),
  controls: columns().default([]).describe("Other regressors of the same date, such as measures of other shocks"),
  exclude: excludeOption,
  heteroskedastic: z.boolean().default(false).describe("Let the low regime's covariance be exp(psi) times the high's"),
  gamma: speed().optional().describe("Fixes the speed of the transition"),
  c: midpoint().optional().describe("Fixes the midpoint of the transition, in SDs from the transition variable's mean"),
  lowShare: share().optional().describe("With gamma, fixes c so that this share of dates is in the low regime"),
  regimeThreshold: z
    .number()
    .gt(0)
    .max(0.5)
    .default(0.2)
    .describe("A date counts as in a regime when the other regime's weight is below this"),
  calibrations: calibrations.optional().describe("Also fit the model at each of a grid of fixed transitions"),
  trainingEnd: dateOption().optional().describe("The last row of the training sample, which sets the prior's scale"),
  randomWalk: columns()
    .optional()
    .describe("Variables whose prior is a random walk (default: the persistent ones, or none if published)"),
  prior: priorOption,
  kernel: z
    .enum(["complete", "printed"])
    .default("complete")
    .describe("The marginal posterior in full, or as the paper prints it. They differ under the published prior"),
  hyperparameters: hyperparameters.prefault({}).describe("The settings of the prior"),
  stationarity: z
    .union([z.number().positive().max(10), z.literal(false)])
    .default(1.01)
    .describe("Keep draws in which both regimes' roots are below this; false keeps all"),
  grid: z
    .strictObject({
      gamma: gridPoints(40).describe("Points along gamma"),
      c: gridPoints(60).describe("Points along c"),
    })
    .prefault({})
    .describe("The grid on which the marginal posterior is evaluated"),
  gridOnly: z.boolean().default(false).describe("Stop after the grid, before any sampling"),
  responses: z.union([z.boolean(), responses]).default(true).describe("The generalised responses; false skips them"),
  shockSizes: analysisOptions.shockSizes,
  cumulate: analysisOptions.cumulate.describe(
    "Variables that are differences, whose responses are wanted for the level",
  ),
  ratios: analysisOptions.ratios,
  horizon: horizonOption,
  bands: bandsOption,
  ...openSamplerOptions({ burnIn: 500 }),
  ...commonOptions,
});

/** The options that the chains do not depend on. `regimeThreshold` joins them unless it helps to fix c. */
export function outputOptions({ lowShare }: Settings): (keyof Settings)[] {
  const always = ["calibrations", "responses", "shockSizes", "cumulate", "ratios", "horizon", "bands"] as const;
  return lowShare === undefined ? [...always, "regimeThreshold"] : [...always];
}

export const defaultResponses = (): ResponseSettings => responses.parse({});

export type StvarOptions = z.input<typeof stvarSchema>;
export type Settings = z.output<typeof stvarSchema>;
export type ResponseSettings = z.output<typeof responses>;
export type StateSettings = z.output<typeof state>;
export type Calibrations = z.output<typeof calibrations>;
