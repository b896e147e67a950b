import {
  type Context,
  type DrawColumns,
  type Findings,
  InputError,
  labelledArray,
  mergeFindings,
} from "@shockwise/core";
import { createRandom } from "@shockwise/distributions";
import type { Step } from "./analyses/analysis";
import { findAnalysis } from "./analyses/catalogue";
import { reportClaims } from "./analyses/claims/claims";
import { impose, imposedFindings, unmetClaimError } from "./analyses/claims/impose";
import { nameShocks } from "./analyses/claims/naming";
import type { AnalysisPlan } from "./analyses/plan";
import {
  planResponses,
  type ResponseOptions,
  type ResponseOutline,
  type ResponsePlan,
} from "./analyses/responses/response-plan";
import { reportedResponses, reportResponses, responsesAnalysis } from "./analyses/responses/responses";
import { responseColumnNames, writeSavedDraws } from "./analyses/saved-draws";
import { band, cellsFrom, type Drawn } from "./bands/drawn";
import { AnalysedDraw, type DrawSample } from "./draws/analysed-draw";
import type { Draws, StructuralDraw } from "./draws/draws";
import { type DrawCounts, runDraws } from "./draws/run";
import { exclusionNotes } from "./sample/exclusion";

/** The findings of the analyses, and what became of the draws. */
export interface Analyses {
  findings: Findings;
  counts: DrawCounts;
}

function describedArray({ analysis, array, size }: Step, drawn: Drawn): Findings {
  if (!array) throw new Error(`The analysis "${analysis}" must describe an array, or have a report of its own.`);
  const camelCase = analysis.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  const { labels, name = camelCase, range, ...details } = array;
  const { values, bands } = band(drawn, size, cellsFrom(0), range);
  return { arrays: { [name]: labelledArray(labels, values, { ...details, bands }) } };
}

function requireSome({ estimate }: Draws, { kept, rejections }: DrawCounts): void {
  if (estimate || kept > 0) return;
  const cause = rejections.at(0)?.[0] ?? "";
  throw new InputError(`Every draw was rejected. ${cause}`.trim(), "Relax the restrictions, or shorten the horizon.");
}

/** Takes an estimator's draws through the planned analyses, on the run's executor, and gives their arrays with bands. */
export async function analyse<Input>(plan: AnalysisPlan, draws: Draws<Input>, context: Context): Promise<Analyses> {
  const { model, claims } = plan;
  const { variables, lags, outcomes, regressors, fitted } = model.sample;
  const sample = { variables, lags, outcomes, regressors, fitted };
  const imposed = claims?.imposed;
  // Claims are judged on every draw, so an imposed one takes a pass of its own before it thins them.
  const before = claims && imposed && (await runDraws(draws, sample, [claims.step], plan.settings, context));
  const judgedBefore = claims && before && reportClaims(before.drawn[0], claims.step.plan, claims.model, draws.verdict);
  const share = judgedBefore?.judgements.find(({ claim }) => claim === imposed)?.share ?? 1;
  if (imposed && share === 0) throw unmetClaimError(imposed);
  const steps = plan.steps.map((step) => ({ ...step, mostDraws: step.mostDraws && Math.ceil(step.mostDraws / share) }));

  const saving = draws.savesOwn ? undefined : plan.saving;
  const all = [...steps, ...(saving ? [saving] : []), ...(claims && !imposed ? [claims.step] : [])];
  const { drawn, counts } = await runDraws(draws, sample, all, { ...plan.settings, imposed }, context);
  requireSome(draws, counts);
  if (saving) await writeSavedDraws(context, drawn[steps.length], saving.plan as ResponsePlan | undefined, model);
  const judged =
    judgedBefore ?? (claims && reportClaims(drawn[all.length - 1], claims.step.plan, model, draws.verdict));
  const found = steps.map((step) => {
    // Each table is let go as soon as it is reported.
    const [own] = drawn.splice(0, 1);
    return findAnalysis(step, context.registry).report?.(own, step.plan, model) ?? describedArray(step, own);
  });
  const notes = exclusionNotes(model.sample);
  const findings = mergeFindings(
    ...found,
    notes.length > 0 ? { notes } : {},
    imposed ? imposedFindings(imposed, counts) : {},
  );
  const namer = judged?.judgements.find(({ claim }) => claim.nameShocks && !claim.impose);
  const sized = (steps[0].plan as ResponsePlan).sizes.map(({ shock }) => shock);
  const named = namer ? nameShocks(findings, namer, model.shockNames, sized) : findings;
  return { findings: mergeFindings(named, judged?.findings ?? {}), counts };
}

/** The responses and variance shares alone, for a study or a comparison, which needs no dates. */
export async function analyseResponses<Input>(
  model: ResponseOutline & { sample: DrawSample },
  draws: Draws<Input>,
  settings: ResponseOptions & { horizon: number; seed: number; bands: readonly number[] },
  context: Context,
): Promise<Analyses> {
  const plan = planResponses(model, settings, settings.horizon);
  const step = { analysis: responsesAnalysis.name, isContributed: false, plan, size: plan.starts.end };
  const { drawn, counts } = await runDraws(draws, model.sample, [step], settings, context);
  requireSome(draws, counts);
  return { findings: reportResponses(drawn[0], plan, model), counts };
}

/** For an estimator that writes its own file of draws: the columns of their responses, if the run asks for them. */
export function responseColumns(
  { model, settings, saving, claims }: AnalysisPlan,
  drawAt: (index: number) => StructuralDraw | undefined,
): DrawColumns[] {
  const plan = saving?.plan as ResponsePlan | undefined;
  if (!plan) return [];
  const names = responseColumnNames(plan, plan.horizon);
  const random = createRandom(settings.seed);
  const valuesAt = (index: number): Float64Array => {
    const own = drawAt(index);
    const draw =
      own && claims?.imposed
        ? impose(claims.imposed, new AnalysedDraw(own, model.sample, random.split(index)))?.model
        : own;
    if (!draw) return new Float64Array(names.length).fill(Number.NaN);
    return reportedResponses(new AnalysedDraw(draw, model.sample, random), plan);
  };
  return [{ names, valuesAt }];
}
