import { type Context, type Findings, mergeFindings } from "@shockwise/core";
import type { Matrix } from "@shockwise/linalg";
import { block, outerProduct, zeros } from "@shockwise/linalg";
import { type Draws, posteriorFindings, runUntilConverged, spreadDraws } from "@shockwise/mcmc";
import { equationData } from "@shockwise/structural";
import { type Ordered, orderDraws } from "./findings/order";
import { variancePaths } from "./findings/paths";
import { parameterTraces } from "./findings/traces";
import { identificationFindings } from "./findings/verdict";
import type { Settings } from "./options";
import { chainSampler } from "./sampler/chain";
import { drawWidth, parameterWidth } from "./sampler/layout";
import type { Specification } from "./specification";

const meanDraws = 1000;

/** T x N: the shocks at the posterior mean of the equations, and zero at excluded dates. */
function meanShocks({ model, sample, units }: Specification, draws: Draws): Matrix {
  const sums = zeros(model.size, parameterWidth(model));
  const spread = spreadDraws(draws, meanDraws);
  for (const draw of spread)
    for (let cell = 0; cell < draw.length; cell++) sums.data[cell] += draw[cell] / spread.length;
  const shocks = outerProduct(equationData(sample, units), block(sums, 0, model.size, 0, model.data.cols));
  for (const t of model.skipped ?? []) shocks.data.fill(0, t * model.size, (t + 1) * model.size);
  return shocks;
}

/** The ordered draws, with their verdict, variance paths, parameters and diagnostics. */
export async function samplePosterior(
  context: Context,
  specification: Specification,
  settings: Settings,
): Promise<{ ordered: Ordered; verdict: Findings; findings: Findings }> {
  const { model, inputs } = specification;
  const tracesOf = (draws: Draws) => parameterTraces(specification, orderDraws(model, draws).parameters);
  const run = await runUntilConverged(context, chainSampler, model, {
    ...settings,
    inputs,
    width: drawWidth(model),
    tracesOf,
  });
  const ordered = orderDraws(model, run.draws);
  const { parameters } = ordered;
  const { array, logMedians } = variancePaths(specification, ordered, settings.bands);
  const shocks = meanShocks(specification, parameters);
  return {
    ordered,
    verdict: mergeFindings(identificationFindings(specification, parameters, shocks, { ...shocks, data: logMedians }), {
      arrays: { variancePath: array },
    }),
    findings: mergeFindings(
      run.findings,
      posteriorFindings(parameterTraces(specification, parameters), { ...settings, ...run.settled }),
    ),
  };
}
