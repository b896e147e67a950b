import type { Context } from "@shockwise/core";
import { createRandom } from "@shockwise/distributions";
import type { Step } from "../analyses/analysis";
import { findAnalysis } from "../analyses/catalogue";
import type { Claim } from "../analyses/claims/plan";
import { DrawTable } from "../bands/draw-table";
import type { Drawn } from "../bands/drawn";
import { AnalysedDraw, type DrawSample } from "./analysed-draw";
import type { Draws } from "./draws";
import { analyseDraw, takesDraw } from "./task";

/** What became of the draws. */
export interface DrawCounts {
  /** How many reached the analyses. */
  kept: number;
  /** How many draws of equal weight those are worth, by Kish's formula. */
  effective: number;
  /** How many were rejected for each reason, the commonest first. */
  rejections: [reason: string, count: number][];
  /** The sums of the draws' tallies. */
  tally: Record<string, number>;
}

/** Around an estimate, fewer draws than this give no usable percentile, and there are no bands. */
export const fewestDraws = 10;

/** Weights that sum to one, or undefined if they are all the same. */
function weightsOf(logs: readonly number[]): Float64Array | undefined {
  if (logs.every((log) => log === logs[0])) return undefined;
  const top = logs.reduce((a, b) => Math.max(a, b));
  const weights = Float64Array.from(logs, (log) => Math.exp(log - top));
  const total = weights.reduce((a, b) => a + b);
  return weights.map((weight) => weight / total);
}

function effectiveCount(logs: readonly number[]): number {
  const weights = weightsOf(logs);
  return weights ? 1 / weights.reduce((sum, weight) => sum + weight * weight, 0) : logs.length;
}

/** Streams the estimate and then the draws through the steps. It keeps what they compute, and no draw. */
export async function runDraws<Input>(
  { task, input: source, count, countOption, estimate, centre, interval, label }: Draws<Input>,
  sample: DrawSample,
  steps: readonly Step[],
  { seed, bands: levels, imposed }: { seed: number; bands: readonly number[]; imposed?: Claim },
  context: Context,
): Promise<{ drawn: Drawn[]; counts: DrawCounts }> {
  // The estimate comes first, so that what an analysis refuses is refused before the draws take their time.
  const [estimates, centres] = [estimate, centre].map((model) => {
    const point = model && new AnalysedDraw(model, sample, createRandom(seed).split("estimate"));
    return steps.map((step) => {
      if (!point || (model === centre && step.estimateOnly)) return undefined;
      const table = new DrawTable(step.size, 1, countOption);
      table.add(analyseDraw(point, [step], () => findAnalysis(step, context.registry)).cells);
      return table;
    });
  });

  const drawing = steps.filter((step) => !(estimate && step.estimateOnly));
  const stores = drawing.map((step) => ({
    step,
    table: new DrawTable(step.size, Math.min(count, step.mostDraws ?? count), countOption),
    logWeights: [] as number[],
  }));
  const logWeights: number[] = [];
  const rejections = new Map<string, number>();
  const tally: Record<string, number> = {};
  const input = { source, sample, steps: drawing, count, imposed };
  await context.repeat(task, { input, count, seed, label }, (analysed, index) => {
    for (const [key, value] of Object.entries(analysed.tally ?? {})) tally[key] = (tally[key] ?? 0) + value;
    if ("rejected" in analysed) {
      rejections.set(analysed.rejected, (rejections.get(analysed.rejected) ?? 0) + 1);
      return;
    }
    logWeights.push(analysed.logWeight);
    let first = 0;
    for (const store of stores) {
      if (!takesDraw(store.step, index, count)) continue;
      store.table.add(analysed.cells, first);
      store.logWeights.push(analysed.logWeight);
      first += store.step.size;
    }
  });

  const drawn = steps.map((step, k): Drawn => {
    const store = stores.find((candidate) => candidate.step === step);
    const isUsable = store && store.table.count >= (estimate && !step.keepsFew ? fewestDraws : 1);
    const draws = isUsable ? { draws: store.table, weights: weightsOf(store.logWeights) } : {};
    return { estimate: estimates[k], centre: centres[k], ...draws, levels, interval };
  });
  const commonestFirst = [...rejections].sort((a, b) => b[1] - a[1]);
  const counts = { kept: logWeights.length, effective: effectiveCount(logWeights), rejections: commonestFirst, tally };
  return { drawn, counts };
}
