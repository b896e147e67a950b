import { createRegistry, type Data, fit, type Result, type RunSettings } from "@shockwise/core";
import { unpackAnalyses } from "@shockwise/structural";
import type { SvSvarOptions } from "./options";
import { svSvarPlugin } from "./plugin";

/**
 * Samples a structural VAR in which each shock's log variance follows its own AR(1). The result has responses, variance
 * paths, a Bayes factor against each shock's constant variance, and the verdict that follows from those.
 *
 * @throws InputError when the options or the data cannot make a model.
 * @example
 * const result = await fitSvSvar(data, { variables: ["gap", "infl", "fedfunds"], lags: 4, tails: "student-t" });
 */
export function fitSvSvar(data: Data, options: SvSvarOptions, settings?: RunSettings): Promise<Result> {
  const { plugins, options: spec } = unpackAnalyses(options);
  return fit(createRegistry([svSvarPlugin, ...plugins]), "sv-svar", data, spec, settings);
}
