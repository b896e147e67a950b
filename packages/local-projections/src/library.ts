import { createRegistry, type Data, fit, type Result, type RunSettings } from "@shockwise/core";
import { type AnalysisChoice, chooseAnalysis } from "@shockwise/structural";
import type { LpOptions } from "./options";
import { localProjectionsPlugin } from "./plugin";
import type { ProjectionsOptions } from "./var-shocks/options";

/**
 * Impulse responses by local projections: at each horizon h, a regression of each response at t + h on the impulse at t
 * and on controls. They are in the array `irf`, for one unit of the impulse.
 * @throws InputError if the options do not fit the data, or a horizon has too few rows.
 * @example
 * await fitLp(data, { responses: ["output"], impulse: "rate", instruments: ["surprise"], lags: 12, horizon: 48 });
 */
export function fitLp(data: Data, options: LpOptions, settings?: RunSettings): Promise<Result> {
  return fit(createRegistry([localProjectionsPlugin]), "lp", data, options, settings);
}

/**
 * Local projections on the shocks that a VAR identifies, for that VAR's list of `analyses`. They add the arrays
 * `projections` and `varAndProjections`.
 */
export function projections(options: ProjectionsOptions = {}): AnalysisChoice {
  return chooseAnalysis(localProjectionsPlugin, "projections", options);
}
