import { createRegistry, type Data, fit, type Result, type RunSettings } from "@shockwise/core";
import { unpackAnalyses } from "@shockwise/structural";
import type { MarkovSvarGridOptions } from "./grid";
import type { MarkovSvarOptions } from "./options";
import { markovSvarPlugin } from "./plugin";

/** Samples a structural VAR whose shocks change variance between regimes. */
export function fitMarkovSvar(data: Data, options: MarkovSvarOptions, settings?: RunSettings): Promise<Result> {
  const { plugins, options: spec } = unpackAnalyses(options);
  return fit(createRegistry([markovSvarPlugin, ...plugins]), "markov-svar", data, spec, settings);
}

/** Ranks every pairing of restrictions and volatility models by marginal density. */
export function fitMarkovSvarGrid(data: Data, options: MarkovSvarGridOptions, settings?: RunSettings): Promise<Result> {
  return fit(createRegistry([markovSvarPlugin]), "markov-svar-grid", data, options, settings);
}
