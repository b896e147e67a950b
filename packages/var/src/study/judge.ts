import { createContext, distrusts, type Outcome, type ReducedForm, type Registry } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
import { bandedResponses } from "../svar/draws";
import { assessVar, identifyModel, type Reference } from "../svar/identify";
import type { SvarSettings } from "../svar/options";

export type JudgeSettings = Pick<SvarSettings, "identify" | "bootstrap" | "horizon" | "level">;

/**
 * Identifies a simulated VAR as `svar` would, with its verdict and its band at `level`, and matches its shocks to the
 * true ones. It returns the outcome of any response, given its place in `irf` and its true value.
 */
export async function judgeResponses(
  ols: ReducedForm,
  truth: Reference,
  given: JudgeSettings,
  registry: Registry,
  random: Random,
): Promise<(cell: number, truth: number) => Outcome> {
  const context = createContext(registry);
  const settings = { ...given, bands: [given.level], seed: random.integer(2 ** 31) };
  const identified = await identifyModel(ols, settings, context, truth);
  const warned = distrusts(await assessVar(identified, settings, context));
  const { irf } = (await bandedResponses(identified, settings, context)).responses.arrays ?? {};
  const [values, lower, upper] = [irf.values, irf.bands?.[0].lower, irf.bands?.[0].upper].map((nested) =>
    (nested as number[][][] | undefined)?.flat(2),
  );
  return (cell, value) => ({
    estimate: values?.[cell] ?? Number.NaN,
    truth: value,
    covers: lower && upper && lower[cell] <= value && value <= upper[cell],
    warned,
  });
}
