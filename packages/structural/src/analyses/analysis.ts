import type { ArrayDetails, Contribution, Findings, Frame, Label } from "@shockwise/core";
import type * as z from "zod";
import type { Drawn, Range } from "../bands/drawn";
import type { AnalysedDraw } from "../draws/analysed-draw";
import type { ModelOutline } from "../draws/draws";
import type { ResponsePlan } from "./responses/response-plan";

/** What an analysis may know of the fit, beside its own options. */
export interface AnalysisSetting {
  /** All the data, for columns outside the VAR. `alignColumn` puts one on the sample's rows. */
  readonly frame: Frame;
  /** The last horizon of the responses. */
  readonly horizon: number;
  /** The coverage of parameter intervals. */
  readonly level: number;
  /** The coverage of each band. */
  readonly bands: readonly number[];
  /** How `irf` is sized and cumulated. An analysis follows it with `shockMultiples` and `reportedResponses`. */
  readonly responses: ResponsePlan;
}

/** An array of the result. The keys of `labels` are its dimensions, and the last runs fastest. */
export interface ArrayShape extends Omit<ArrayDetails, "bands" | "stdErrors"> {
  labels: Record<string, readonly Label[]>;
  /** Its name in the result; by default the analysis's, in camel case. */
  name?: string;
  /** Its bands stay within this. */
  range?: Range;
}

/** How many draws an analysis takes. */
export interface Appetite {
  /** At most so many, evenly spaced. */
  mostDraws?: number;
  /** None, where the model has an estimate. */
  estimateOnly?: boolean;
  /** Even when they are too few for bands. */
  keepsFew?: boolean;
}

/**
 * What an analysis will compute in each draw: one `array`, or with a `report` of its own, `size` numbers. `plan` is all
 * that `compute` needs, as data that survive structured cloning.
 */
export type Description<Plan> = { plan: Plan } & Appetite & ({ array: ArrayShape } | { size: number });

/**
 * A calculation on each draw of a structural VAR. A plugin lists it under `analyses`, and it then works with every VAR
 * estimator, on any executor, and gets its line and bands as the responses do.
 */
export interface Analysis<Options = unknown, Plan = unknown> extends Contribution {
  /** A strict zod object. */
  readonly options: z.ZodType<Options>;
  /** Runs once, before anything is drawn. It checks the options against the model, and may throw an `InputError`. */
  describe(model: ModelOutline, options: Options, setting: AnalysisSetting): Description<Plan>;
  /** Fills `into` for one draw. To reject the draw for every analysis, it returns the reason. */
  // biome-ignore lint/suspicious/noConfusingVoidType: most analyses return nothing, and need not say so.
  compute(draw: AnalysedDraw, plan: Plan, into: Float64Array): string | void;
  /** Turns what was computed into findings. Without it, the described array gets its line and bands. */
  report?(drawn: Drawn, plan: Plan, model: ModelOutline): Findings;
}

/** An analysis as it will run. */
export interface Step extends Appetite {
  analysis: string;
  /** Whether it comes from a plugin, whose names are apart from those of this package. */
  isContributed: boolean;
  plan: unknown;
  size: number;
  array?: ArrayShape;
}
