import type { Context, Task } from "@shockwise/core";
import { type LogEstimate, logMeanExp } from "@shockwise/mcmc";
import { type Model, type Parameters, range, type State } from "../model/model";
import { logJointDensity } from "../sampler/joint-density";
import { sweep } from "../sampler/sweep";
import { createWorkspace, type Held } from "../sampler/workspace";
import { logLikelihood } from "./coordinates";
import { type Ordinate, pathOrdinate, rowOrdinate, transitionOrdinate, varianceOrdinate } from "./ordinates";

interface ReducedRuns {
  model: Model;
  point: State;
  sweeps: number;
}

const burnIn = 300;

/** The factors of the posterior at a point: each row of A0, lambda, P and the path, given those before it. */
function stagesOf({ size, regimes, process }: Model): (Held & { ordinate: Ordinate })[] {
  const stages = range(size).map((rows) => ({ rows, variances: false, transition: false, ordinate: rowOrdinate }));
  if (regimes > 1) stages.push({ rows: size, variances: false, transition: false, ordinate: varianceOrdinate });
  if (process.kind === "known") return stages;
  return [
    ...stages,
    { rows: size, variances: true, transition: false, ordinate: transitionOrdinate },
    { rows: size, variances: true, transition: true, ordinate: pathOrdinate },
  ];
}

export const reducedRunTask: Task<ReducedRuns, LogEstimate> = {
  name: "markov-svar/reduced-run",
  prepare:
    ({ model, point, sweeps }) =>
    (index, random) => {
      const stage = stagesOf(model)[index];
      const space = createWorkspace(model, stage);
      const state = structuredClone(point);
      for (let i = 0; i < burnIn; i++) sweep(space, state, random);
      const logs = new Float64Array(sweeps).map(() => {
        sweep(space, state, random);
        return stage.ordinate(space, state, point, random);
      });
      return logMeanExp([logs]);
    },
};

/**
 * Chib's (1995) estimator at `parameters`, which should have a high density. Unlike equation 18, it has no ordinate for
 * the coefficients: they are integrated out in closed form, given a likely path of the regimes.
 */
export async function chibEstimate(
  context: Context,
  model: Model,
  parameters: Parameters,
  { sweeps, seed }: { sweeps: number; seed: number },
): Promise<LogEstimate> {
  const space = createWorkspace(model);
  logLikelihood(space, parameters);
  const path = model.process.kind === "known" ? model.process.path : space.filter?.likelyPath();
  const point = { ...parameters, path: Int32Array.from(path ?? []), sweeps: 0 };
  const estimate = { value: logJointDensity(space, point), stdError: 0 };
  const runs = { input: { model, point, sweeps }, count: stagesOf(model).length, seed, label: "Marginal density" };
  await context.repeat(reducedRunTask, runs, ({ value, stdError }) => {
    estimate.value -= value;
    estimate.stdError = Math.hypot(estimate.stdError, stdError);
  });
  return estimate;
}
