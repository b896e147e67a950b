import type { Context, Findings } from "@shockwise/core";
import { diagnose } from "../diagnostics/diagnose";
import { type ChainSettings, type OpenChainSettings, usualDraws } from "../options";
import { severity } from "../posterior/convergence";
import type { Trace } from "../posterior/trace";
import type { Draws } from "./draws";
import { type ChainRun, type RunPlan, runChains } from "./run";
import type { Sampler } from "./sampler";

/** A run whose `draws` may be left open. */
export interface OpenRunPlan extends OpenChainSettings, Omit<RunPlan, "draws" | "runOn"> {
  /** The parameters by which convergence is judged. It must leave the draws as they are. */
  tracesOf(draws: Draws): readonly Trace[];
}

/** A run with the length that it came to. */
export interface SettledRun<State> extends ChainRun<State> {
  /** Given as options, these make the same draws. */
  settled: ChainSettings;
  /** The resolved `draws` and `thin`, and a note if the chains ran on. */
  findings: Findings;
}

const inWords = (count: number): string => count.toLocaleString("en-US");

/**
 * Runs the chains. A given number of `draws` is kept exactly. Without one they keep 2,500 each, and double their
 * length until no trace would raise `not-converged`, within `maxSweeps`.
 */
export async function runUntilConverged<Model, State>(
  context: Context,
  sampler: Sampler<Model, State>,
  model: Model,
  plan: OpenRunPlan,
): Promise<SettledRun<State>> {
  const { draws = usualDraws, burnIn, chains, maxSweeps } = plan;
  const hasConverged = (found: Draws): boolean =>
    plan.tracesOf(found).every((trace) => severity(diagnose(trace.chains)) <= 1);
  const runOn = plan.draws === undefined ? { maxSweeps, hasConverged } : undefined;
  const run = await runChains(context, sampler, model, { ...plan, draws, runOn });
  const { thin } = run;
  const note = `The first sweeps did not converge, so each chain ran on to ${inWords(draws * thin)} after burn-in, and kept one in ${thin}. "maxSweeps" allows ${inWords(maxSweeps)}.`;
  return {
    ...run,
    settled: { draws, burnIn, thin, chains },
    findings: { resolvedOptions: { draws, thin }, notes: thin === plan.thin ? [] : [note] },
  };
}
