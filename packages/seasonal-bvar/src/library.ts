import { createRegistry, type Data, fit, type Result, type RunSettings } from "@shockwise/core";
import type { SeasonalBvarOptions } from "./options";
import { seasonalBvarPlugin } from "./plugin";

/** Samples a structural VAR whose mean, dynamics and shock variances may all be seasonal. */
export function fitSeasonalBvar(data: Data, options: SeasonalBvarOptions, settings?: RunSettings): Promise<Result> {
  return fit(createRegistry([seasonalBvarPlugin]), "seasonal-bvar", data, options, settings);
}
