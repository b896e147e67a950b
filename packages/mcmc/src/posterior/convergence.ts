import { quote, type Warning } from "@shockwise/core";
import type { Diagnostics } from "../diagnostics/diagnose";
import type { ChainSettings } from "../options";

/** Vehtari et al. (2021) advise 1.01 and 400 for one parameter. These bounds are for the worst of many. */
const mostRhat = 1.05;
const leastEss = 100;
const comfortableEss = 400;
/** Past this, the chains are in different places, and running longer may not bring them together. */
const apartRhat = 1.2;

export interface Diagnosed extends Diagnostics {
  name: string;
}

const fewestDraws = ({ ess, essTail }: Diagnostics): number => Math.min(ess, essTail);

/** Above 1 where a bound is broken. A parameter that never moved is the worst of all. */
export function severity(diagnostics: Diagnostics): number {
  const measure = Math.max((diagnostics.rhat - 1) / (mostRhat - 1), leastEss / fewestDraws(diagnostics));
  return Number.isNaN(measure) ? Number.MAX_VALUE : measure;
}

/** `parameters` come worst first. */
export function convergenceWarnings(parameters: readonly Diagnosed[], { thin, burnIn }: ChainSettings): Warning[] {
  const failing = parameters.filter((parameter) => severity(parameter) > 1);
  if (failing.length === 0) return [];
  const [worst] = failing;
  if (Number.isNaN(worst.rhat)) {
    const remedy = `Raise "burnIn", so that the sampler can adapt, and check that the prior allows values that fit the data.`;
    return [{ code: "not-converged", message: `The draws of ${quote(worst.name)} never moved.`, remedy }];
  }
  const factor = Math.max(2, Math.ceil(comfortableEss / fewestDraws(worst)));
  const apart =
    worst.rhat > apartRhat
      ? " If the traces still sit at different levels, the posterior has several modes: simplify the model or tighten the prior."
      : "";
  return [
    {
      code: "not-converged",
      message: `The chains have not converged for ${failing.length} of ${parameters.length} parameters. The worst is ${quote(worst.name)}, with R-hat ${worst.rhat.toFixed(2)} and ${Math.round(fewestDraws(worst))} effective draws; R-hat should be under ${mostRhat}, with at least ${leastEss} draws.`,
      remedy: `Run longer: try "thin" ${thin * factor} and "burnIn" ${Math.max(1000, burnIn * Math.min(factor, 10))}.${apart}`,
      value: worst.rhat,
    },
  ];
}
