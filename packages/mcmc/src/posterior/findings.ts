import type { Findings, Parameter } from "@shockwise/core";
import { quantiles, standardDeviation } from "@shockwise/distributions";
import { type Diagnostics, diagnose } from "../diagnostics/diagnose";
import { pool } from "../diagnostics/pool";
import type { ChainSettings } from "../options";
import { convergenceWarnings, severity } from "./convergence";
import { densityArray, traceArray } from "./plots";
import type { Trace } from "./trace";

const mostPlotted = 9;

function summarise({ name, group, chains }: Trace, diagnostics: Diagnostics, level: number): Parameter {
  const pooled = pool(chains);
  const [estimate, lower, upper] = quantiles(pooled, [0.5, (1 - level) / 2, (1 + level) / 2]);
  const stdError = standardDeviation(pooled);
  return { name, group, estimate, stdError, lower, upper, ...(Number.isNaN(diagnostics.rhat) ? {} : diagnostics) };
}

/**
 * Each parameter's median, standard deviation, interval and diagnostics; the arrays `trace` and `density` for the nine
 * that mix worst; and the warning `not-converged`. Pass only parameters that were sampled, never fixed ones.
 */
export function posteriorFindings(traces: readonly Trace[], settings: ChainSettings & { level: number }): Findings {
  const diagnostics = traces.map((trace) => diagnose(trace.chains));
  const worstFirst = diagnostics
    .map((found, index) => ({ ...found, index, name: traces[index].name }))
    .sort((a, b) => severity(b) - severity(a));
  const moving = worstFirst.filter(({ rhat }) => !Number.isNaN(rhat));
  const plotted = traces.filter((_, index) => moving.slice(0, mostPlotted).some((found) => found.index === index));
  return {
    posteriorMedians: true,
    parameters: traces.map((trace, index) => summarise(trace, diagnostics[index], settings.level)),
    warnings: convergenceWarnings(worstFirst, settings),
    ...(moving.length > 0 && {
      statistics: {
        largestRhat: Math.max(...moving.map(({ rhat }) => rhat)),
        smallestEss: Math.min(...moving.map(({ ess }) => ess)),
      },
      arrays: { trace: traceArray(plotted), density: densityArray(plotted) },
    }),
  };
}
