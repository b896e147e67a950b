import { name, version } from "../../package.json";
import { isInputError } from "../errors";
import type { Frame } from "../frame/frame";
import type { Plugin } from "../plugin/plugin";
import type { Registry } from "../plugin/registry";
import type { Result } from "../result/schema";
import { fit } from "../run";
import type { Task } from "../tasks/task";
import type { Options } from "./change-options";

export interface Request {
  frame: Frame;
  options: Options;
}

export type Attempt = { result: Result; failure?: undefined } | { result?: undefined; failure: string };

export const failureOf = (error: unknown): Attempt => ({
  failure: error instanceof Error ? error.message : String(error),
});

async function attempt(registry: Registry, estimator: string, { frame, options }: Request): Promise<Attempt> {
  try {
    return { result: await fit(registry, estimator, frame, options) };
  } catch (error) {
    // The baseline's names may not suit a variant with other shocks, which matching will name anyway.
    if (!isInputError(error) || error.place.option !== "shockNames" || !options.shockNames || options.shockSigns)
      return failureOf(error);
    const { shockNames: _, ...unnamed } = options;
    return attempt(registry, estimator, { frame, options: unnamed });
  }
}

/** Each fit takes its randomness from its own `seed`, so it gives what it would give alone. */
export const variantTask: Task<{ estimator: string; requests: Request[] }, Attempt> = {
  name: "core/variant",
  prepare:
    ({ estimator, requests }, registry) =>
    (index) =>
      attempt(registry, estimator, requests[index]),
};

/** Holds the task that fits a variant. Threads and queue workers must load it to take part in `fitVariants`. */
export const variantsPlugin: Plugin = { name, version, contract: 1, tasks: [variantTask] };
