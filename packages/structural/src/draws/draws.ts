import type { ArrayDetails, Task, Verdict } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
import type { Matrix } from "@shockwise/linalg";
import type { IntervalRule } from "../bands/drawn";
import type { VarSample } from "../sample/sample";
import type { Analysed, AnalysisJob } from "./task";

/** One structural model with N variables, K regressors and S identified shocks, in the user's units and order. */
export interface StructuralDraw {
  /** N x K, in the order of the sample's regressors. */
  readonly coefficients: Matrix;
  /** N x S: the effects of shocks of one standard deviation. */
  readonly impact: Matrix;
  /** N x N. It is needed when S is below N. */
  readonly covariance?: Matrix;
  /** M x S: the shocks' variances in each of the outline's regimes. */
  readonly regimeVariances?: Matrix;
  /** For each of the outline's conventions, and for `usual` if it has a `usualSize`, the multiple of each shock. */
  readonly sizes?: Readonly<Record<string, ArrayLike<number>>>;
  /** Steps x N: the shocks' variances after the sample, which a posterior's draw may simulate. They are 1 without it. */
  futureVariances?(steps: number, random: Random): Matrix;
}

/** A further array of responses, to shocks that a method sizes in a way of its own. */
export interface SizeConvention extends Pick<ArrayDetails, "title" | "description" | "prominence"> {
  /** The array's name in the result. */
  array: string;
  /** The key of its multiples in a draw's `sizes`. */
  size: string;
  /** Sums every response over the horizons. */
  cumulative?: boolean;
}

/** All that is known of a structural VAR before it is drawn. */
export interface ModelOutline {
  /** A `bootstrap` and a `set` of models have an estimate, which is the line. A `posterior`'s line is its median. */
  readonly kind: "bootstrap" | "posterior" | "set";
  readonly sample: VarSample;
  readonly shockNames: readonly string[];
  /** How many regimes of volatility have responses of their own. */
  readonly regimes?: number;
  readonly conventions?: readonly SizeConvention[];
  /** Finishes "Responses to ...", where they are not to a shock of one standard deviation. */
  readonly usualSize?: string;
  /** A sentence on how to read the bands of the responses, where they are not confidence or credible intervals. */
  readonly bandNote?: string;
  /** A sentence on the variances that forecasts assume. */
  readonly varianceNote?: string;
}

/** A draw with the log of its weight, or the reason why there is none. Whatever is in `tally` is summed over the draws. */
export type DrawOutcome = ({ model: StructuralDraw; logWeight?: number } | { rejected: string }) & {
  tally?: Readonly<Record<string, number>>;
};

/** What `defineDraws` makes. The plugin must list it under `tasks`. */
export type DrawTask<Input> = Task<AnalysisJob<Input>, Analysed>;

/** Where an estimator ends: how to make its draws, and its estimate if it has one. */
export interface Draws<Input = unknown> {
  readonly task: DrawTask<Input>;
  /** Plain data, from which the task makes any of the draws. */
  readonly input: Input;
  readonly count: number;
  /** The option that sets `count`, which a refusal for lack of memory names. */
  readonly countOption: string;
  readonly estimate?: StructuralDraw;
  readonly interval?: IntervalRule;
  /** The model around which `interval` lays the bands, such as the estimate less its bias. */
  readonly centre?: StructuralDraw;
  /** Whether the data identify the shocks, which decides what they can say of a claim. */
  readonly verdict?: Verdict;
  /** What progress is reported as. */
  readonly label?: string;
  /** Says that the estimator writes the file of draws itself, as a sampler does with `exportDraws`. */
  readonly savesOwn?: boolean;
}
