import type { Data } from "../frame/frame";
import { outcomeOf } from "../result/outcome";
import { fit } from "../run";
import type { Registry } from "./registry";
import type { StudyMethod } from "./study";

/** A study's method that fits an estimator to the whole of each sample, and judges the parameters in `truths`. */
export function refitting(
  registry: Registry,
  estimator: string,
  options: object,
  truths: ReadonlyMap<string, number>,
): StudyMethod<Data> {
  return {
    name: estimator,
    parameters: [...truths.keys()],
    async run(data, random) {
      const seed = random.integer(2 ** 31);
      const result = await fit(registry, estimator, data, { ...options, from: undefined, to: undefined, seed });
      return [...truths].map(([name, truth]) => outcomeOf(result, name, truth));
    },
  };
}
