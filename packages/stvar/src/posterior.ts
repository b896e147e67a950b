import type { Context, Findings, Warning } from "@shockwise/core";
import { createRandom } from "@shockwise/distributions";
import { type ChainSettings, type Draws, runUntilConverged } from "@shockwise/mcmc";
import { transitionTraces } from "./findings/traces";
import { drawWidth } from "./model/draw";
import type { Settings } from "./options";
import { boundError, chainSampler } from "./sampler/chain";
import type { Grid } from "./sampler/grid";
import { pilotDraws, tryBound } from "./sampler/short-run";
import type { Specification } from "./specify/specification";

const mostRejected = 0.9;

function boundWarnings(value: number): Warning[] {
  if (value <= mostRejected) return [];
  const message = `The stationarity bound rejects ${Math.round(100 * value)}% of draws, so it shapes the posterior as much as the data do.`;
  return [
    { code: "truncation-binds", message, remedy: `Compare with a fit that sets "stationarity" to false.`, value },
  ];
}

/** The draws, and what the sampler has to say of them. */
export async function samplePosterior(
  context: Context,
  specification: Specification,
  grid: Grid,
  settings: Settings,
): Promise<{ draws: Draws; settled: ChainSettings; findings: Findings }> {
  const { model, inputs } = specification;
  const target = { model, grid };
  const { isFeasible, kept } = tryBound(target, createRandom(settings.seed).split("bound"));
  if (!isFeasible) throw boundError(model.bound, kept, pilotDraws);
  const {
    draws,
    states,
    settled,
    findings: length,
  } = await runUntilConverged(context, chainSampler, target, {
    ...settings,
    inputs,
    width: drawWidth(model),
    tracesOf: (found) => transitionTraces(specification, found),
  });
  const share = (key: "moves" | "rejections"): number =>
    states.reduce((sum, state) => sum + state[key], 0) / states.reduce((sum, { steps }) => sum + steps, 0);
  const findings = {
    ...length,
    warnings: boundWarnings(share("rejections")),
    statistics: {
      ...(states[0].tuning && { acceptanceRate: share("moves") }),
      ...(model.bound !== false && { rejectedShare: share("rejections") }),
    },
  };
  return { draws, settled, findings };
}
