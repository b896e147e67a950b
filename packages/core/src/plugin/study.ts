import type { Random } from "@shockwise/distributions";
import type * as z from "zod";
import type { Frame } from "../frame/frame";
import type { Context } from "../tasks/context";
import type { Contribution } from "./plugin";
import type { Registry } from "./registry";

/** What a method made of one quantity in one sample. */
export interface Outcome {
  estimate: number;
  truth: number;
  /** Whether its interval held the truth. */
  covers?: boolean;
  /** Whether it said that the estimate cannot be trusted. */
  warned?: boolean;
  /** By the names in the design's `tests`. */
  pValues?: Readonly<Record<string, number | null | undefined>>;
}

export interface StudyMethod<Sample> {
  readonly name: string;
  /** Names for its outcomes, when it gives one for each of several parameters. */
  readonly parameters?: readonly string[];
  /** An error, or an estimate that is not finite, is counted as a failure. */
  run(sample: Sample, random: Random): Outcome | readonly Outcome[] | Promise<Outcome | readonly Outcome[]>;
}

export interface StudyDesign<Sample = unknown> {
  generate(random: Random): Sample;
  /** Those that are feasible. Each sees the same samples. */
  readonly methods: readonly StudyMethod<Sample>[];
  /** The tests whose rejection rates are reported. */
  readonly tests?: readonly string[];
}

/** A Monte Carlo study. A list given for one of its single-valued options makes a grid, with no code of its own. */
export interface Study<Options = unknown, Sample = unknown> extends Contribution {
  /** Without `replications`, `seed`, `level` and `methods`, which every study takes. */
  readonly options: z.ZodObject & z.ZodType<Options>;
  /** The default number of replications; 1,000 unless given. */
  readonly replications?: number;
  /** When each estimate is a distance from the truth, its name: `amari` gives `meanAmari` in place of `meanBias`. */
  readonly loss?: string;
  /** Runs once on each thread. */
  design(options: Options & { level: number }, registry: Registry): StudyDesign<Sample>;
}

/** Lets an estimator be studied on data like the user's own. */
export interface Imitation<Options = unknown, World = unknown, Sample = unknown> {
  /**
   * What the samples are made from, as data that survive structured cloning: the fitted model, and where the estimator
   * tests its identification, a model like it that is not identified.
   */
  calibrate(frame: Frame, options: Options, context: Context): Promise<{ fitted: World; unidentified?: World }>;
  design(world: World, registry: Registry): StudyDesign<Sample>;
}
