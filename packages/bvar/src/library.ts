import { createRegistry, type Data, fit, type Result, type RunSettings, type SchemeChoice } from "@shockwise/core";
import { unpackAnalyses, type WithAnalysisChoices } from "@shockwise/structural";
import varPlugin, { cholesky } from "@shockwise/var";
import type { BvarInput } from "./options";
import { bvarPlugin } from "./plugin";

/** The options of `bvar`. */
export interface BvarOptions extends WithAnalysisChoices<BvarInput> {
  /** Such as `cholesky()`, which is the default, or `restrictions({ responses })`. */
  identify?: SchemeChoice;
}

/**
 * Draws from the posterior of a VAR, identifies the shocks in each draw, and gives their effects with credible bands.
 *
 * @param data A frame from `readData`, or columns by name.
 * @param options `variables` and `lags` are required. The prior is Minnesota's, with its tightness estimated.
 * @param settings Where it runs, and where its progress and draws go. They change no number.
 * @returns A result with the verdict, the hyperparameters, the marginal density, and arrays such as `irf` and `fevd`.
 * @throws InputError when the data or an option cannot be used, or no model meets the restrictions.
 * @example
 * const responses = [
 *   { shock: "policy", variable: "rate", sign: "+", to: 3 },
 *   { shock: "policy", variable: "infl", sign: "-", to: 3 },
 * ];
 * const result = await bvar(data, { variables: ["gap", "infl", "rate"], lags: 4, identify: restrictions({ responses }) });
 */
export async function bvar(data: Data, options: BvarOptions, settings?: RunSettings): Promise<Result> {
  const choice = options.identify ?? cholesky();
  const { plugins, options: spec } = unpackAnalyses(options);
  const registry = createRegistry([bvarPlugin, varPlugin, choice.plugin ?? varPlugin, ...plugins]);
  // From plain JavaScript, a scheme may also come as a spec file writes it.
  return fit(registry, "bvar", data, { ...spec, identify: choice.options ?? choice }, settings);
}
