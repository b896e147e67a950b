// What the studies share that ask how well a sampler recovers a known truth.
import {
  assembleResult,
  type Findings,
  type Frame,
  identificationOption,
  type Outcome,
  outcomeOf,
  toFrame,
} from "@shockwise/core";
import { createRandom, fillNormal } from "@shockwise/distributions";
import * as z from "zod";
import { samplerOptions } from "./options";

/** A sample that passes this has exploded. */
const largestValue = 1000;

/** The options of a study of how well a sampler recovers a known truth. */
export function recoveryOptions(defaults: { observations: number; draws: number }) {
  return z.strictObject({
    design: identificationOption.describe("How well the data identify the model"),
    truth: z
      .enum(["fixed", "prior"])
      .default("fixed")
      .describe("The same parameters in every sample, or draws from the fit's own prior, which intervals must cover"),
    observations: z.int().min(60).max(1e5).default(defaults.observations).describe("The dates in each sample"),
    draws: samplerOptions(defaults).draws.describe("The draws kept from each of two chains"),
  });
}

/** The checked options of such a study. */
export type RecoveryOptions = z.output<ReturnType<typeof recoveryOptions>>;

/** Data that are the same in every call, from which a model can take its shape and a prior that no sample affects. */
export function whiteNoise(variables: readonly string[], rows: number): Frame {
  const columns = variables.map((name, j) => [name, fillNormal(createRandom(j), new Float64Array(rows))]);
  return toFrame(Object.fromEntries(columns));
}

/** An explosive sample is drawn again. That choice looks at the data alone, so it changes no posterior. */
export function drawBounded<Sample extends { data: Record<string, number[]> }>(draw: () => Sample): Sample {
  for (;;) {
    const sample = draw();
    if (Object.values(sample.data).every((values) => values.every((y) => Math.abs(y) < largestValue))) return sample;
  }
}

/** Judges a fit of which only the parameters, the verdict and the warnings were found. */
export function recoveryOutcomes(
  findings: Findings,
  level: number,
  parameters: readonly string[],
  truths: readonly number[],
): Outcome[] {
  const result = assembleResult({ estimator: "posterior", options: { level }, provenance: { packages: {} } }, findings);
  return parameters.map((name, j) => outcomeOf(result, name, truths[j]));
}
