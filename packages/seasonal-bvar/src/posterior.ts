import { type Context, type Findings, quote, type Warning } from "@shockwise/core";
import { acceptanceRate, type Draws, runChains, traceOf } from "@shockwise/mcmc";
import { parameterCount } from "./model/model";
import type { Settings } from "./options";
import { chainSampler, priorSampler } from "./sampler/chain";
import { findModes, type Mode } from "./sampler/mode";
import { startAt } from "./sampler/start";
import type { Specification } from "./specify/specification";

/** A recursive structure has one mode. Another may have a mode for each way of matching equations to shocks. */
const restarts = 8;
/** A mode this many log points below the highest holds too little probability to matter. */
const negligibleDrop = 4;
const mostRejected = 0.95;

function rivalModeWarnings([best, ...others]: Mode[], draws: Draws, names: readonly string[]): Warning[] {
  const reached = names.map((_, j) => {
    const values = traceOf(draws, j);
    const extreme = (pick: (a: number, b: number) => number): number =>
      values.map((chain) => chain.reduce((a, b) => pick(a, b))).reduce((a, b) => pick(a, b));
    const [least, most] = [extreme(Math.min), extreme(Math.max)];
    // The margin takes in a mode that sits on a bound, just past the last draw.
    return (value: number): boolean => Math.abs(value - (least + most) / 2) < 0.6 * (most - least);
  });
  for (const { draw } of others.filter(({ logDensity }) => logDensity > best.logDensity - negligibleDrop)) {
    const unvisited = reached.findIndex((covers, j) => !covers(draw[j]) && covers(best.draw[j]));
    if (unvisited < 0) continue;
    return [
      {
        code: "several-modes",
        message: `The posterior has another mode of like height, which the chains never reached: there ${quote(names[unvisited])} is ${draw[unvisited].toPrecision(3)} and not ${best.draw[unvisited].toPrecision(3)}. The results describe one mode only.`,
        remedy: `Equations can usually trade places there. Tell them apart with "min" or "max" in their priors.`,
      },
    ];
  }
  return [];
}

function truncationFindings(rejectedShare: number): Findings {
  const warning = {
    code: "truncation-binds",
    message: `"stationarity" rejects ${(100 * rejectedShare).toFixed(1)}% of the proposed lag coefficients, so the data dispute it and the chains move slowly.`,
    remedy: `Difference the series that drift, or raise "thin".`,
    value: rejectedShare,
  };
  return { statistics: { rejectedShare }, warnings: rejectedShare > mostRejected ? [warning] : [] };
}

/** The draws, and what the sampler has to say of them. */
export async function samplePosterior(
  context: Context,
  { model, parameterNames, inputs }: Specification,
  settings: Settings,
): Promise<{ draws: Draws; findings: Findings }> {
  const plan = { ...settings, inputs, width: parameterCount(model) };
  if (settings.priorOnly) {
    const { draws } = await runChains(context, priorSampler, model, { ...plan, burnIn: 0, thin: 1 });
    return { draws, findings: {} };
  }
  const modes = findModes(model, settings.structure && parameterNames.length > 0 ? restarts : 0);
  const { draws, states } = await runChains(
    context,
    chainSampler,
    { model, start: startAt(model, modes[0].draw) },
    plan,
  );
  const refused = states.reduce((sum, state) => sum + state.refused, 0);
  const truncation =
    model.stableFrom === undefined ? {} : truncationFindings(refused / (plan.chains * plan.draws * plan.thin));
  const rates = (["structure", "variances"] as const)
    .filter((block) => states[0].tuning[block].length > 0)
    .map((block) => [`${block}AcceptanceRate`, acceptanceRate(states.flatMap(({ tuning }) => tuning[block]))]);
  return {
    draws,
    findings: {
      statistics: { ...Object.fromEntries(rates), ...truncation.statistics },
      warnings: [...rivalModeWarnings(modes, draws, parameterNames), ...(truncation.warnings ?? [])],
    },
  };
}
