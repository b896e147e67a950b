import { type Identification, isInputError, type ReducedForm } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
import type { Matrix } from "@shockwise/linalg";
import {
  type Arrangement,
  arrange,
  covarianceFactor,
  type DrawOutcome,
  defineDraws,
  identifiedDraw,
  matcherTo,
} from "@shockwise/structural";
import { applyScheme } from "../svar/apply-scheme";
import { applyCorrected, type Correction } from "./correction";
import { createReplicator } from "./replicate";
import type { ResamplePlan } from "./resample";

export interface BootstrapInput {
  /** At the scheme's own coefficients, if it has any. */
  model: ReducedForm;
  scheme: string;
  schemeOptions: unknown;
  /** As the scheme returned it. */
  estimate: Identification;
  /** From the scheme's order and signs to the user's. */
  arrangement: Arrangement;
  plan: Omit<ResamplePlan, "breaks">;
  /** Under `biasCorrection`, as much of it as leaves a replication stable is taken from its coefficients. */
  bias?: Matrix;
  correction?: Correction;
}

export const bootstrapTask = defineDraws<BootstrapInput>("var/bootstrap", (input, registry) => {
  const { model, schemeOptions, estimate, arrangement, plan, bias, correction } = input;
  const scheme = registry.get("schemes", input.scheme);
  const source = correction ? { ...model, coefficients: correction.coefficients } : model;
  const nextModel = createReplicator(source, plan, scheme.resampling?.(model, estimate, schemeOptions));
  // A scheme that does not fix its shocks returns them in any order and with any sign.
  const arrangementOf = scheme.shockNames
    ? () => arrangement
    : matcherTo(arrange(estimate.impact, arrangement), covarianceFactor(model));

  function replicate(random: Random): DrawOutcome {
    const refitted = nextModel(random);
    if (!refitted) return { rejected: "The regressors were collinear." };
    const context = { purpose: "replication", random, estimate } as const;
    const applied = correction
      ? applyCorrected(refitted, { scheme, schemeOptions, bias: correction.bias }, context)
      : applyScheme(refitted, { scheme, schemeOptions, bias }, context);
    const { impact, converged, rejected, logWeight } = applied.estimate;
    if (rejected !== undefined) return { rejected };
    if (converged === false) return { rejected: "The search did not converge." };
    if (!impact.data.every(Number.isFinite)) return { rejected: "The impact matrix was not finite." };
    return { model: identifiedDraw(applied.model, applied.estimate, arrangementOf(impact)), logWeight };
  }

  return (_, random) => {
    try {
      return replicate(random);
    } catch (error) {
      if (isInputError(error)) return { rejected: error.problem };
      throw error;
    }
  };
});
