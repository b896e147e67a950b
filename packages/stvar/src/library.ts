import { createRegistry, type Data, fit, type Result, type RunSettings } from "@shockwise/core";
import type { StvarOptions } from "./options";
import { stvarPlugin } from "./plugin";

/** Samples a VAR that moves smoothly between two regimes, and simulates its generalised responses. */
export function fitStvar(data: Data, options: StvarOptions, settings?: RunSettings): Promise<Result> {
  return fit(createRegistry([stvarPlugin]), "stvar", data, options, settings);
}
