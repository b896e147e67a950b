import { type Identification, isInputError, type ReducedForm, type Task } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
import type { Matrix } from "@shockwise/linalg";
import { covarianceFactor } from "../dynamics/shocks";
import { type Arrangement, arrange, matcherTo } from "../labelling/arrangement";
import { applyScheme } from "../svar/apply-scheme";

import { type StructuralResponses, structuralResponses } from "../svar/structural-responses";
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
  /** Taken from the coefficients of every replication. */
  bias?: Matrix;
  horizon: number;
}

export type Replication = StructuralResponses | { failure: string };

function allFinite(values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++) if (!Number.isFinite(values[i])) return false;
  return true;
}

export const bootstrapTask: Task<BootstrapInput, Replication> = {
  name: "var/bootstrap",
  prepare({ model, scheme: name, schemeOptions, estimate, arrangement, plan, bias, horizon }, registry) {
    const scheme = registry.get("schemes", name);
    const nextModel = createReplicator(model, plan, scheme.resampling?.(model, estimate, schemeOptions));
    // A scheme that does not fix its shocks returns them in any order and with any sign.
    const arrangementOf = scheme.shockNames
      ? () => arrangement
      : matcherTo(arrange(estimate.impact, arrangement), covarianceFactor(model));

    function replicate(random: Random): Replication {
      const refitted = nextModel(random);
      if (!refitted) return { failure: "The regressors were collinear." };
      const applied = applyScheme(refitted, { scheme, schemeOptions, bias }, { random, estimate });
      const { impact, converged } = applied.estimate;
      if (converged === false) return { failure: "The search did not converge." };
      if (!allFinite(impact.data)) return { failure: "The impact matrix was not finite." };
      const matched = arrange(impact, arrangementOf(impact));
      const replication = structuralResponses(applied.model, matched, horizon);
      return allFinite(replication.responses) ? replication : { failure: "The responses overflowed." };
    }

    return (_, random) => {
      try {
        return replicate(random);
      } catch (error) {
        if (isInputError(error)) return { failure: error.problem };
        throw error;
      }
    };
  },
};
