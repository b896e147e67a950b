import type { Context, Findings } from "@shockwise/core";
import { createRandom } from "@shockwise/distributions";
import type { Matrix } from "@shockwise/linalg";
import {
  analyseResponses,
  arrange,
  covarianceFactor,
  type DrawCounts,
  type Draws,
  defineDraws,
  fewestDraws,
  identifiedDraw,
  type ModelOutline,
  matcherTo,
  needsOf,
  type StructuralDraw,
} from "@shockwise/structural";
import { type Correction, findCorrection } from "../bootstrap/correction";
import { intervalRule } from "../bootstrap/intervals";
import { bootstrapFindings } from "../bootstrap/options";
import { bootstrapTask } from "../bootstrap/task";
import type { IdentifiedVar } from "./identify";

/** Every model of a set, at the estimated coefficients. */
export const setTask = defineDraws<{ estimate: StructuralDraw; set: readonly Matrix[] }>(
  "var/set",
  ({ estimate, set }) =>
    (index) => ({ model: { ...estimate, impact: set[index] } }),
);

/** Where `svar` ends. */
export interface SvarDraws {
  outline: Omit<ModelOutline, "sample">;
  draws: Draws;
  /** What there is to say once the draws have run. */
  findingsOf(counts: DrawCounts): Findings;
}

/** The estimate at corrected coefficients. A scheme that may read those is asked again. */
function correctedEstimate(
  { scheme, schemeOptions, model, estimate, labelling }: IdentifiedVar,
  { coefficients }: Correction,
  seed: number,
): StructuralDraw {
  const corrected = { ...model, coefficients };
  if (needsOf(scheme, schemeOptions) !== "moments") return identifiedDraw(corrected, estimate, labelling);
  const again = scheme.identify(corrected, schemeOptions, {
    purpose: "replication",
    random: createRandom(seed).split("centre"),
    estimate,
  });
  if (again.rejected !== undefined) return identifiedDraw(corrected, estimate, labelling);
  const target = arrange(estimate.impact, labelling);
  return identifiedDraw(
    corrected,
    again,
    scheme.shockNames ? labelling : matcherTo(target, covarianceFactor(model))(again.impact),
  );
}

/** The estimate, with draws from the bootstrap or else from the scheme's set of models. */
export async function svarDraws(identified: IdentifiedVar, seed: number, context: Context): Promise<SvarDraws> {
  const { scheme, schemeOptions, model, estimate, structural, labelling, bootstrap, bias } = identified;
  const { set, shockNames } = structural;
  const { futureVariances } = scheme;
  const plain = identifiedDraw(model, estimate, labelling);
  const point: StructuralDraw = {
    ...plain,
    futureVariances:
      futureVariances && ((steps) => futureVariances.call(scheme, model, structural, schemeOptions, steps)),
  };
  const usesSet = set !== undefined && bootstrap.replications < fewestDraws;
  const source = usesSet ? "all at the estimated coefficients" : "one from each bootstrap replication";
  const outline = {
    kind: set ? "set" : "bootstrap",
    shockNames,
    regimes: estimate.regimeVariances?.rows,
    usualSize: estimate.responseSize?.description,
    bandNote: set && `The bands hold those shares of a set of models, ${source}. They are not confidence intervals.`,
    varianceNote: futureVariances
      ? "The shocks have the variances that the model expects at the sample's end."
      : "The shocks have the whole sample's covariance.",
  } as const;
  if (usesSet) {
    const draws = { task: setTask, input: { estimate: plain, set }, count: set.length, countOption: "identify.models" };
    return { outline, draws: { ...draws, estimate: point }, findingsOf: () => ({}) };
  }
  const isCorrected = bootstrap.interval === "corrected" && bootstrap.replications > 0 && model.lags > 0;
  const correction = isCorrected ? await findCorrection(model, bootstrap, seed, context) : undefined;
  const input = {
    correction,
    model,
    scheme: scheme.name,
    schemeOptions,
    estimate: { ...estimate, set: undefined },
    arrangement: { order: labelling.order, signs: labelling.signs },
    plan: bootstrap,
    bias,
  };
  return {
    outline,
    draws: {
      task: bootstrapTask,
      input,
      count: bootstrap.replications,
      countOption: "bootstrap.replications",
      estimate: point,
      centre: correction && !set ? correctedEstimate(identified, correction, seed) : undefined,
      interval: set ? undefined : intervalRule(bootstrap, model.residuals.rows),
      label: "Bootstrap",
    },
    findingsOf: (counts) => (bootstrap.replications > 0 ? bootstrapFindings(bootstrap, scheme, counts) : {}),
  };
}

/** The responses of an identified VAR with their bands, and nothing that runs over dates. */
export async function bandedResponses(
  identified: IdentifiedVar,
  settings: Parameters<typeof analyseResponses>[2],
  context: Context,
): Promise<{ responses: Findings; findings: Findings; bandNote?: string }> {
  const { outline, draws, findingsOf } = await svarDraws(identified, settings.seed, context);
  const { variables, lags, outcomes, regressors, whole } = identified.model;
  const sample = { variables: [...variables], lags, outcomes, regressors, ...whole };
  const { findings: responses, counts } = await analyseResponses({ ...outline, sample }, draws, settings, context);
  return { responses, findings: findingsOf(counts), bandNote: outline.bandNote };
}
