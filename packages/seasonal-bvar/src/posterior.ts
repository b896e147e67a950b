import { type Context, type Findings, InputError, mergeFindings } from "@shockwise/core";
import { acceptanceRate, type ChainSettings, type Draws, runUntilConverged, type Trace } from "@shockwise/mcmc";
import { modeFindings } from "./findings/modes";
import { parameterTraces } from "./findings/traces";
import { type Model, parameterCount } from "./model/model";
import type { Settings } from "./options";
import { rivalBasins } from "./sampler/basins";
import { chainSampler, priorSampler } from "./sampler/chain";
import { findModes } from "./sampler/mode";
import { startAt } from "./sampler/start";
import type { ChainState } from "./sampler/sweep";
import type { Specification } from "./specify/specification";

/** A recursive structure has one mode. Another may have a mode for each way of matching equations to shocks. */
const restarts = 8;
const mostRejected = 0.95;

function truncationFindings(rejectedShare: number): Findings {
  const warning = {
    code: "truncation-binds",
    message: `"stationarity" rejects ${(100 * rejectedShare).toFixed(1)}% of the proposed lag coefficients, so the data dispute it and the chains move slowly.`,
    remedy: `Difference the series that drift, or raise "thin".`,
    value: rejectedShare,
  };
  return { statistics: { rejectedShare }, warnings: rejectedShare > mostRejected ? [warning] : [] };
}

/** A start in each mode. One that "stationarity" rules out has none, and is refused only if all are. */
function startsIn(model: Model, modes: readonly { draw: Float64Array }[]): ChainState[] {
  const starts: ChainState[] = [];
  for (const [index, { draw }] of modes.entries()) {
    try {
      starts.push(startAt(model, draw));
    } catch (error) {
      if (!(error instanceof InputError) || (starts.length === 0 && index === modes.length - 1)) throw error;
    }
  }
  return starts;
}

/** The draws, the length that the chains came to, and what the sampler has to say of them. */
export async function samplePosterior(
  context: Context,
  specification: Specification,
  settings: Settings,
): Promise<{ draws: Draws; settled: ChainSettings; findings: Findings }> {
  const { model, parameterNames, inputs } = specification;
  const tracesOf = (draws: Draws): Trace[] => parameterTraces(specification, draws);
  const plan = { ...settings, inputs, width: parameterCount(model), tracesOf };
  if (settings.priorOnly) return runUntilConverged(context, priorSampler, model, { ...plan, burnIn: 0, thin: 1 });

  const modes = findModes(model, settings.structure && parameterNames.length > 0 ? restarts : 0);
  const basins = rivalBasins(model, modes);
  const starts = startsIn(model, basins.length > 0 ? basins : [modes[0]]);
  const { draws, states, settled, findings } = await runUntilConverged(
    context,
    chainSampler,
    { model, starts, basins },
    plan,
  );
  const refused = states.reduce((sum, state) => sum + state.refused, 0);
  const truncation =
    model.stableFrom === undefined ? {} : truncationFindings(refused / (settled.chains * settled.draws * settled.thin));
  const rates = (["structure", "variances"] as const)
    .filter((block) => states[0].tuning[block].length > 0)
    .map((block) => [`${block}AcceptanceRate`, acceptanceRate(states.flatMap(({ tuning }) => tuning[block]))]);
  const statistics = Object.fromEntries(rates);
  return {
    draws,
    settled,
    findings: mergeFindings(findings, { statistics }, modeFindings(specification, basins, draws), truncation),
  };
}
