import { type Findings, mergeFindings } from "@shockwise/core";
import { type ChainSettings, type Draws, posteriorFindings, type Trace, traceOf } from "@shockwise/mcmc";
import { averageVariance, parameterCount, range, viewParameters } from "../model/model";
import { priorDensity } from "../model/priors";
import type { Settings } from "../options";
import type { Specification } from "../specify/specification";

/** A draw whose values are their own positions. */
function positionsOf({ model }: Specification): ReturnType<typeof viewParameters> {
  return viewParameters(model, Float64Array.from(range(parameterCount(model))));
}

/** The structural parameters, then each shock's average variance and each variable's long-run mean. */
export function parameterTraces(specification: Specification, draws: Draws): Trace[] {
  const { model, sample, parameterNames, shocks } = specification;
  const scratch = new Float64Array(draws.width);
  const parameters = viewParameters(model, scratch);
  const { g } = positionsOf(specification);
  return [
    ...model.structure.priors.map(
      (prior, j): Trace => ({
        name: parameterNames[j],
        group: "Structural parameters",
        chains: traceOf(draws, j),
        support: [prior.min, prior.max],
        priorDensity: (value) => priorDensity(prior, value),
      }),
    ),
    ...shocks.map((shock, k) => ({
      name: `variance[${shock}]`,
      group: "Average shock variances",
      chains: traceOf(draws, (draw) => {
        scratch.set(draw);
        return averageVariance(model, parameters, k);
      }),
    })),
    ...sample.variables.map((name, i) => ({
      name: `mean[${name}]`,
      group: "Long-run means",
      chains: traceOf(draws, g[i]),
    })),
  ];
}

/** Everything else that was drawn, under the paper's names, for export. */
export function remainingTraces(specification: Specification, draws: Draws): Trace[] {
  const { model, sample, shocks } = specification;
  const { rho, g, lambda, equations } = positionsOf(specification);
  const trace = (name: string, position: number): Trace => ({ name, chains: traceOf(draws, position) });
  return [
    ...Array.from(g.subarray(model.size), (position, j) =>
      trace(`B[${sample.variables[j % model.size]},${Math.floor(j / model.size) + 1}]`, position),
    ),
    ...shocks.flatMap((shock, k) => [
      trace(`lambda[${shock}]`, lambda[k]),
      ...Array.from(rho[k], (position, j) => trace(`rho[${shock},${j + 1}]`, position)),
      ...sample.regressorNames.map((regressor, j) => ({
        name: `Phi[${shock},${regressor}]`,
        chains: traceOf(draws, (draw) => -draw[equations[k][j]]),
      })),
    ]),
  ];
}

/** The table of parameters. The density plot keeps to the structural ones, whose priors can be drawn beside them. */
export function parameterFindings(traces: readonly Trace[], settings: Settings & ChainSettings): Findings {
  const structural = traces.filter((trace) => trace.priorDensity);
  const all = posteriorFindings(traces, settings);
  const density = structural.length > 0 && posteriorFindings(structural, settings).arrays?.density;
  if (!density) return all;
  const asPrior = {
    title: "Prior draws and their density",
    labels: { ...density.labels, distribution: ["draws", "prior"] },
  };
  return mergeFindings(all, { arrays: { density: { ...density, ...(settings.priorOnly && asPrior) } } });
}
