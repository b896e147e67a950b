import type { Random } from "@shockwise/distributions";
import { type Matrix, zeros } from "@shockwise/linalg";
import type * as z from "zod";
import type { Timeline } from "../frame/time-series";
import type { Findings } from "../result/findings";
import type { Context } from "../tasks/context";
import type { Contribution, Plugin } from "./plugin";

/** A VAR fitted by least squares, with T rows after the presample, N variables and K regressors. Read it only. */
export interface ReducedForm {
  readonly variables: readonly string[];
  readonly lags: number;
  readonly timeline: Timeline;
  /** T x N. */
  readonly outcomes: Matrix;
  /** T x K: every variable at lag 1, then at lag 2, and so on; then deterministic and exogenous columns. */
  readonly regressors: Matrix;
  /** N x K, a row for each equation. */
  readonly coefficients: Matrix;
  /** T x N. */
  readonly residuals: Matrix;
  /** N x N, with the divisor T - K. */
  readonly covariance: Matrix;
  /** The columns that the scheme asked for, in that order, on the same T rows. NaN where missing. */
  readonly extraColumns: readonly Float64Array[];
  /** Set when the user excluded dates, which the T rows above leave out: every row, and the positions of the fitted ones. */
  readonly whole?: { readonly outcomes: Matrix; readonly regressors: Matrix; readonly fitted: Int32Array };
}

export interface Identification<Details = unknown> {
  /** N x S: the effect of each shock on impact. S is below N when only some shocks are identified. */
  impact: Matrix;
  /** N x K, when the scheme estimates the coefficients again. */
  coefficients?: Matrix;
  /** Every impact matrix that the scheme accepts, when it identifies a set. `impact` is then one of them. */
  set?: readonly Matrix[];
  /** False if a search stopped short. Such a replication is counted as failed. */
  converged?: boolean;
  /** Why this draw has no model that the scheme accepts. Make such an answer with `rejectDraw`. */
  rejected?: string;
  /** The log of this draw's weight in the bands; 0 unless given. */
  logWeight?: number;
  /** M x S: the shocks' variances in each regime, as multiples of those that `impact` is sized for. */
  regimeVariances?: Matrix;
  /** Reports responses to these multiples of the shocks, where a convention sizes them otherwise than `impact` does. */
  responseSize?: { multiples: readonly number[] /** Finishes "Responses to ...". */; description: string };
  /** The scheme's own likelihood, where it has one. */
  logLikelihood?: number;
  /** Whatever else the scheme wants back in `assess` and in replications. It must survive structured cloning. */
  details?: Details;
}

/** What `identify` returns for a draw that it cannot use. Draws are counted by `reason`, so keep numbers out of it. */
export function rejectDraw(reason: string): Identification<never> {
  return { impact: zeros(0, 0), rejected: reason };
}

export interface IdentifyContext<Details = unknown> {
  /** Whether the model is the estimate from the data, a bootstrap replication, or a draw from a posterior. */
  purpose?: "estimate" | "replication" | "posterior";
  /** For the estimate, the last horizon of the responses. */
  horizon?: number;
  /** The only source of randomness that a scheme may use. */
  random: Random;
  /** In a bootstrap replication, the estimate from the data: a good place to start a search. */
  estimate?: Identification<Details>;
}

/** The estimate as the user sees it, once its shocks are ordered, signed and named. */
export interface StructuralForm<Details = unknown> extends Identification<Details> {
  shockNames: readonly string[];
  /** T x S. */
  shocks: Matrix;
  /** Shock j is column `order[j]` of the scheme's own impact matrix, times `signs[j]`. `details` keep the old order. */
  order: readonly number[];
  signs: readonly number[];
}

export type BootstrapMethod = "residual" | "wild" | "block";

/** How a bootstrap keeps what identifies the model. Extra columns are always drawn beside the residuals. */
export interface Resampling {
  /** The first row of each stretch after the first. Rows are drawn only from their own stretch. */
  breaks?: readonly number[];
  /** What to draw in place of the residuals, such as standardised shocks, and how to turn a draw into residuals. */
  innovations?: { values: Matrix; toResiduals(drawn: Matrix): Matrix };
  /** Leaves the extra columns in place, as a transition variable must be. */
  fixExtraColumns?: boolean;
}

/**
 * What a scheme reads of a reduced form, which decides the draws that it can serve.
 * - `moments`: only the coefficients and the covariance.
 * - `residuals`: also the rows of residuals and extra columns, which a bootstrap may resample.
 * - `dated-residuals`: the residuals of particular dates, which a bootstrap would shuffle.
 * - `likelihood`: it maximises a likelihood or another criterion of its own.
 */
export type SchemeNeeds = "moments" | "residuals" | "dated-residuals" | "likelihood";

/** Maps a reduced form to an impact matrix. Responses, decompositions, bands and reports follow with no more code. */
export interface Scheme<Options = unknown, Details = unknown> extends Contribution {
  readonly options: z.ZodObject & z.ZodType<Options>;
  /** `likelihood` unless given. Where it depends on the options, give a function of them. */
  readonly needs?: SchemeNeeds | { under(options: Options): SchemeNeeds }["under"];
  /** Says that it stays valid when excluded dates leave gaps between the rows. One that needs only moments always does. */
  readonly allowsGaps?: boolean;
  /** `residual` unless given. */
  readonly bootstrap?: Exclude<BootstrapMethod, "wild">;
  /** Says that the impact matrix B has B B' equal to the residual covariance, or is some columns of such a matrix. */
  readonly reproducesCovariance?: boolean;
  /** Says that shocks have unit variance with the divisor T, as maximum likelihood gives them, and not T - K. */
  readonly dividesByRows?: boolean;
  /** Other columns of the data that it reads. A missing value in them trims nothing. */
  extraColumns?(options: Options): readonly string[];
  /** Given when the scheme itself fixes the shocks' order and signs. Otherwise each is matched to a variable. */
  shockNames?(variables: readonly string[], options: Options): readonly string[];
  /** Also runs in every replication, so it should do no more than estimate. It may throw an `InputError`. */
  identify(model: ReducedForm, options: Options, context: IdentifyContext<Details>): Identification<Details>;
  /**
   * For a scheme that identifies a set: the same set, written as the options of the scheme `restrictions`. A posterior
   * then draws each reduced form and its rotation together, and does not call `identify` or `assess`.
   */
  asRestrictions?(variables: readonly string[], options: Options): object;
  resampling?(model: ReducedForm, estimate: Identification<Details>, options: Options): Resampling;
  /** Steps x N: each shock's expected variance after the sample, for forecast intervals. Without it they are constant. */
  futureVariances?(model: ReducedForm, estimate: StructuralForm<Details>, options: Options, steps: number): Matrix;
  /** Runs once: the verdict, and the scheme's own tests and arrays. `resolvedOptions` are the scheme's own. */
  assess?(
    model: ReducedForm,
    estimate: StructuralForm<Details>,
    options: Options,
    context: AssessContext,
  ): Findings | Promise<Findings>;
}

export interface AssessContext extends Context {
  seed: number;
  /** The coverage of parameter intervals. */
  level: number;
  /** The last horizon of the responses. */
  horizon: number;
  /** The least-squares fit, where the model has other coefficients. */
  ols: ReducedForm;
  /** How the user wants responses shown, for a scheme that has bands of its own. A study or a comparison gives none. */
  responses?: {
    bands: readonly number[];
    /** For each variable, whether its responses are summed to a level. */
    isCumulated: readonly boolean[];
    /** Shocks and variables are given by position. */
    sizes: readonly { shock: number; variable: number; size: number; horizon: number }[];
  };
}

/** A scheme with its options, as a program passes it to `svar`: what `hcKml({ bandwidth: 8 })` returns. */
export interface SchemeChoice {
  readonly plugin: Plugin;
  readonly options: { readonly scheme: string };
}

/** What a scheme's library function returns. */
export function chooseScheme(plugin: Plugin, scheme: string, options: object = {}): SchemeChoice {
  return { plugin, options: { ...options, scheme } };
}
