import { name, version } from "../../package.json";
import { isInputError } from "../errors";
import type { Frame } from "../frame/frame";
import type { Plugin } from "../plugin/plugin";
import type { Result } from "../result/schema";
import { fit } from "../run";
import type { Task } from "../tasks/task";
import type { Options } from "./change-options";
import { type Matchable, matchShocks, shockLabels } from "./match-shocks";
import { inOwnNames, shockOptions, withoutShockOptions } from "./shock-options";

export interface Request {
  frame: Frame;
  options: Options;
}

export type Attempt = { result: Result; failure?: undefined } | { result?: undefined; failure: string };

export const failureOf = (error: unknown): Attempt => ({
  failure: error instanceof Error ? error.message : String(error),
});

const blames = (error: unknown, keys: readonly string[]): boolean =>
  isInputError(error) && keys.includes(error.place.option?.split(".")[0] ?? "");

/** The options name the baseline's shocks. Where the variant calls them otherwise, it is fitted again in its own names. */
async function fitVariant(
  fitWith: (options: Options) => Promise<Result>,
  options: Options,
  baseline: Matchable,
): Promise<Result> {
  const names = shockLabels(baseline);
  const translate = (found: Result): Options | undefined =>
    inOwnNames(options, names, new Map(matchShocks(baseline, found).map(({ name, own }) => [name, own])));
  let result: Result;
  try {
    result = await fitWith(options);
  } catch (error) {
    if (blames(error, ["shockNames", "shockSigns"]) && options.shockNames) {
      const { shockNames: _names, shockSigns: _signs, ...unnamed } = options;
      return fitVariant(fitWith, unnamed, baseline);
    }
    const translated = blames(error, shockOptions) && translate(await fitWith(withoutShockOptions(options)));
    if (!translated) throw error;
    return fitWith(translated);
  }
  const translated = shockOptions.some((key) => key in options) && translate(result);
  return translated ? fitWith(translated) : result;
}

/** Each fit takes its randomness from its own `seed`, so it gives what it would give alone. */
export const variantTask: Task<{ estimator: string; requests: Request[]; baseline: Matchable }, Attempt> = {
  name: "core/variant",
  prepare:
    ({ estimator, requests, baseline }, registry) =>
    (index) => {
      const { frame, options } = requests[index];
      const fitWith = (own: Options): Promise<Result> => fit(registry, estimator, frame, own);
      return fitVariant(fitWith, options, baseline).then((result) => ({ result }), failureOf);
    },
};

/** Holds the task that fits a variant. Threads and queue workers must load it to take part in `fitVariants`. */
export const variantsPlugin: Plugin = { name, version, contract: 1, tasks: [variantTask] };
