import { createRegistry, type Data, fit, type Result, type RunSettings, type SchemeChoice } from "@shockwise/core";
import { varPlugin } from "./plugin";
import type { SvarInput } from "./svar/options";

export interface SvarOptions extends SvarInput {
  /** Such as `cholesky()`, which is the default, or `hcKml({ bandwidth: 8 })`. */
  identify?: SchemeChoice;
}

/** A recursive ordering, in the order of `variables`. */
export function cholesky(): SchemeChoice {
  return { plugin: varPlugin, options: { scheme: "cholesky" } };
}

/** Fits a structural VAR. */
export async function svar(data: Data, options: SvarOptions, settings?: RunSettings): Promise<Result> {
  const { identify = cholesky(), ...rest } = options;
  // From plain JavaScript, `identify` may come as a spec file writes it.
  const { plugin = varPlugin, options: chosen = identify } = identify;
  return fit(createRegistry([varPlugin, plugin]), "svar", data, { ...rest, identify: chosen }, settings);
}
