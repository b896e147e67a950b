import { createRegistry, type Data, fit, type Result, type RunSettings } from "@shockwise/core";
import type { BinaryChoiceOptions } from "./options";
import { binaryChoicePlugin } from "./plugin";

/** Estimates the effect of an endogenous regressor on a 0/1 outcome from the way its variance moves. */
export function fitBinaryChoice(data: Data, options: BinaryChoiceOptions, settings?: RunSettings): Promise<Result> {
  return fit(createRegistry([binaryChoicePlugin]), "binary-choice", data, options, settings);
}
