import type { Context, Findings } from "@shockwise/core";
import type { Matrix } from "@shockwise/linalg";
import {
  analyseResponses,
  type DrawCounts,
  type Draws,
  defineDraws,
  fewestDraws,
  identifiedDraw,
  type ModelOutline,
  type StructuralDraw,
} from "@shockwise/structural";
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

/** The estimate, with draws from the bootstrap or else from the scheme's set of models. */
export function svarDraws(identified: IdentifiedVar): SvarDraws {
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
  const input = {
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
  const { outline, draws, findingsOf } = svarDraws(identified);
  const { variables, lags, outcomes, regressors, whole } = identified.model;
  const sample = { variables: [...variables], lags, outcomes, regressors, ...whole };
  const { findings: responses, counts } = await analyseResponses({ ...outline, sample }, draws, settings, context);
  return { responses, findings: findingsOf(counts), bandNote: outline.bandNote };
}
