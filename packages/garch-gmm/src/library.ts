import { createRegistry, type Data, fit, type Result, type RunSettings } from "@shockwise/core";
import type { GarchGmmOptions } from "./options";
import { garchGmmPlugin } from "./plugin";

/** Estimates the effect of an endogenous regressor from the GARCH dynamics of the errors. */
export function fitGarchGmm(data: Data, options: GarchGmmOptions, settings?: RunSettings): Promise<Result> {
  return fit(createRegistry([garchGmmPlugin]), "garch-gmm", data, options, settings);
}
