import { createRegistry, type Data, fit, type Result, type RunSettings } from "@shockwise/core";
import { unpackAnalyses } from "@shockwise/structural";
import type { SeasonalBvarOptions } from "./options";
import { seasonalBvarPlugin } from "./plugin";

/** Samples a structural VAR whose mean, dynamics and shock variances may all be seasonal. */
export function fitSeasonalBvar(data: Data, options: SeasonalBvarOptions, settings?: RunSettings): Promise<Result> {
  const { plugins, options: spec } = unpackAnalyses(options);
  return fit(createRegistry([seasonalBvarPlugin, ...plugins]), "seasonal-bvar", data, spec, settings);
}
