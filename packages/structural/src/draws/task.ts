import type { Registry } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
import type { Analysis, Step } from "../analyses/analysis";
import { findAnalysis } from "../analyses/catalogue";
import { impose } from "../analyses/claims/impose";
import type { Claim } from "../analyses/claims/plan";
import { AnalysedDraw, type DrawSample } from "./analysed-draw";
import type { DrawOutcome, DrawTask } from "./draws";

/** The input of a task of draws. */
export interface AnalysisJob<Input> {
  source: Input;
  sample: DrawSample;
  steps: readonly Step[];
  count: number;
  imposed?: Claim;
}

/** What the analyses made of one draw, one after another, or why it was rejected. */
export type Analysed = ({ cells: Float64Array; logWeight: number } | { rejected: string }) & Pick<DrawOutcome, "tally">;

/** Whether a draw is among the evenly spaced ones that an analysis takes. */
export function takesDraw({ mostDraws = Infinity }: Step, index: number, count: number): boolean {
  return mostDraws >= count || (index * mostDraws) % count < mostDraws;
}

/** Runs one draw through some steps. `rejected` is the first reason for which one of them rejects it. */
export function analyseDraw(
  draw: AnalysedDraw,
  steps: readonly Step[],
  analysisOf: (step: Step) => Analysis,
): { cells: Float64Array; rejected?: string } {
  const cells = new Float64Array(steps.reduce((sum, { size }) => sum + size, 0));
  let rejected: string | undefined;
  let first = 0;
  for (const step of steps) {
    const reason = analysisOf(step).compute(
      draw,
      step.plan,
      steps.length === 1 ? cells : cells.subarray(first, first + step.size),
    );
    rejected ??= reason ?? undefined;
    first += step.size;
  }
  return { cells, rejected };
}

/**
 * The task that makes an estimator's draws and runs each through the analyses, on whichever thread or machine it is sent
 * to. `name` is unique among tasks. `prepare` runs once on each thread, and a draw may reuse the last one's memory.
 */
export function defineDraws<Input>(
  name: string,
  prepare: (input: Input, registry: Registry) => (index: number, random: Random) => DrawOutcome,
): DrawTask<Input> {
  return {
    name,
    prepare({ source, sample, steps, count, imposed }, registry) {
      const drawAt = prepare(source, registry);
      const analyses = new Map(steps.map((step) => [step, findAnalysis(step, registry)]));
      const analysisOf = (step: Step): Analysis => analyses.get(step) as Analysis;
      return (index, random) => {
        const outcome = drawAt(index, random);
        if ("rejected" in outcome) return outcome;
        const { tally } = outcome;
        const kept = imposed ? impose(imposed, new AnalysedDraw(outcome.model, sample, random)) : undefined;
        if (imposed && !kept) return { rejected: "It does not meet the imposed claim.", tally };
        const { model } = kept ?? outcome;
        const logWeight = (outcome.logWeight ?? 0) + (kept?.logWeight ?? 0);
        const taken = steps.filter((step) => takesDraw(step, index, count));
        const { cells, rejected } = analyseDraw(new AnalysedDraw(model, sample, random), taken, analysisOf);
        return rejected === undefined ? { cells, logWeight, tally } : { rejected, tally };
      };
    },
  };
}
