import type * as z from "zod";
import type { Frame } from "../frame/frame";
import type { Findings } from "../result/findings";
import type { Context } from "../tasks/context";
import type { Task } from "../tasks/task";
import type { Registry } from "./registry";
import type { Scheme } from "./scheme";
import type { Imitation, Study } from "./study";

/** It changes only when a plugin written for the last one would no longer work. */
export const contractVersion = 1;

export interface Contribution {
  /** In kebab case, and unique among contributions of its kind. */
  readonly name: string;
  /** One line, for lists and help. */
  readonly summary: string;
}

/** A strict zod object, or a function that builds one where the options depend on what else is registered. */
export type OptionsSchema<Options> = z.ZodType<Options> | ((registry: Registry) => z.ZodType<Options>);

export interface Estimator<Options = unknown> extends Contribution {
  readonly options: OptionsSchema<Options>;
  /** The findings must say whether the data identify the model, in `verdict`. */
  fit(frame: Frame, options: Options, context: Context): Findings | Promise<Findings>;
  readonly imitation?: Imitation<Options>;
  /** Says that it hands draws to `saveDraws`, with their responses under `saveResponses`. */
  readonly savesDraws?: boolean;
}

/** What the registry knows of an analysis of a VAR's draws. Write one as an `Analysis` of `@shockwise/structural`. */
export interface AnalysisContribution extends Contribution {
  readonly options: z.ZodType;
}

/** A calculation that needs no data, such as the distortion of a filter. */
export interface Command<Options = unknown> extends Contribution {
  readonly options: OptionsSchema<Options>;
  run(options: Options, context: Context): Findings | Promise<Findings>;
}

export interface Example extends Contribution {
  /** The data as CSV text. A function, so that they are loaded only when the example runs. */
  csv(): Promise<string>;
  /** Who published the data. */
  readonly credit: string;
  /** One fit, or several to be read side by side. `name` tells those apart. */
  readonly fits: readonly { name?: string; estimator: string; options: Record<string, unknown> }[];
}

/** What a plugin can contribute, by the key under which it lists them. */
export interface Contributions {
  estimators: Estimator;
  schemes: Scheme;
  analyses: AnalysisContribution;
  studies: Study;
  commands: Command;
  examples: Example;
  tasks: Task;
}

/** A plain object, and the default export of its package. Nothing is registered by importing it. */
export type Plugin = {
  /** The package's name. */
  readonly name: string;
  readonly version: string;
  /** The contract that it was written for. Write the number itself, not `contractVersion`. */
  readonly contract: number;
} & { readonly [Kind in keyof Contributions]?: readonly Contributions[Kind][] };

export function schemaOf<Options>(owner: { options: OptionsSchema<Options> }, registry: Registry): z.ZodType<Options> {
  return typeof owner.options === "function" ? owner.options(registry) : owner.options;
}
