import {
  type Identification,
  type IdentifyContext,
  InputError,
  type ReducedForm,
  rejectDraw,
  type Scheme,
} from "@shockwise/core";
import { createRandom } from "@shockwise/distributions";
import type { Matrix } from "@shockwise/linalg";
import {
  Candidate,
  drawByRejection,
  failureShares,
  fixedForm,
  medianTarget,
  requireDrawable,
  resolveRestrictions,
  restrictedSetSchema,
  restrictedShockNames,
  restrictionFindings,
  type SetDrawing,
  visitSet,
  visitSetBriefly,
} from "@shockwise/structural";
import * as z from "zod";

export const modelsOption = z
  .int()
  .min(10)
  .max(100_000)
  .default(1000)
  .describe("How many models of the set svar collects");

const options = restrictedSetSchema.extend({ models: modelsOption });

export type RestrictionsOptions = z.input<typeof options>;
type Options = z.output<typeof options>;

function candidateFor(model: ReducedForm, settings: Options): Candidate {
  if (settings.weights === "structural") {
    const problem = "Structural weights belong to a prior on the coefficients, which least squares has not.";
    throw new InputError(problem, `Use bvar, or leave out "weights".`, { option: "identify.weights" });
  }
  const restrictions = resolveRestrictions(settings, { variables: model.variables }, "identify");
  requireDrawable(restrictions, model.variables.length);
  return new Candidate(restrictions, model, fixedForm(model));
}

/** The set of the estimate, or for a replication one model from its own set. */
export function identifySet(
  model: ReducedForm,
  settings: Options,
  { random, estimate, purpose, horizon = 0 }: IdentifyContext<SetDrawing>,
): Identification<SetDrawing> {
  const candidate = candidateFor(model, settings);
  const set: Matrix[] = [];
  const keep = (): void => {
    set.push(candidate.impact());
  };
  if (purpose ? purpose === "estimate" : estimate === undefined) {
    const details = visitSet(candidate, settings, random, settings.models, keep);
    return { impact: medianTarget(model, set, horizon), set, details };
  }
  if (settings.method !== "rejection") visitSetBriefly(candidate, random, 1, keep);
  else if (drawByRejection(candidate, random, settings.attempts)) keep();
  return set.length > 0 ? { impact: set[0], set } : rejectDraw("No rotation met the restrictions.");
}

export const restrictionsScheme: Scheme<Options, SetDrawing> = {
  name: "restrictions",
  summary: "The set of models that meet signs and zeros of responses, bounds on their ratios, and historical events",
  options,
  needs: ({ events }) => (events?.length > 0 ? "dated-residuals" : "moments"),
  allowsGaps: true,
  reproducesCovariance: true,
  shockNames: (_, settings) => restrictedShockNames(settings),
  asRestrictions: (_, { models: __, ...set }) => set,
  identify: identifySet,
  assess(model, { details }, settings, { seed }) {
    if (!details) return {};
    const candidate = candidateFor(model, settings);
    return restrictionFindings(candidate.restrictions, model.variables.length, {
      ...details,
      failures: failureShares(candidate, createRandom(seed).split("failures")),
      reading:
        "The line is the model nearest the set's median, and the bands describe the set: they would not shrink to a point with more data.",
    });
  },
};
