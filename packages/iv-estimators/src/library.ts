import { createRegistry, type Data, fit, type Result, type RunSettings } from "@shockwise/core";
import type { FactorModelOptions } from "./factor-model/options";
import type { IvOptions } from "./iv/options";
import { ivPlugin } from "./plugin";

/** One equation, named by `y`, or a factor model, named by `factors`. */
export type OliveOptions = Omit<IvOptions, "method"> | Omit<FactorModelOptions, "method">;

/** Fits one equation with endogenous regressors, by 2SLS unless `method` says otherwise. */
export function fitIv(data: Data, options: IvOptions, settings?: RunSettings): Promise<Result> {
  return fit(createRegistry([ivPlugin]), "iv", data, options, settings);
}

/** Estimates betas, by OLIVE unless `method` says otherwise, and then risk premia. */
export function fitFactorModel(data: Data, options: FactorModelOptions, settings?: RunSettings): Promise<Result> {
  return fit(createRegistry([ivPlugin]), "factor-model", data, options, settings);
}

/** Fits one equation or a factor model by OLIVE, which takes more instruments than rows. */
export function fitOlive(data: Data, options: OliveOptions, settings?: RunSettings): Promise<Result> {
  return "factors" in options
    ? fitFactorModel(data, { ...options, method: "olive" }, settings)
    : fitIv(data, { ...options, method: "olive" }, settings);
}
