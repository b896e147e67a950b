import { drawChiSquared, type Random } from "@shockwise/distributions";
import { type Model, type Parameters, range } from "../model/model";
import { startingProbabilities } from "../regimes/ergodic";
import { pick } from "../regimes/pick";
import { drawDirichletRows } from "./draw-transition";
import { createParameters } from "./workspace";

/** Equation 14. */
export function drawFromPrior(model: Model, random: Random): Parameters {
  const { size, regressors, free, precision, variancePrior, process } = model;
  const { rows, variances, transition } = createParameters(model);
  for (let n = 0; n < size; n++) {
    for (const j of [...range(regressors), ...free[n].map((variable) => regressors + variable)]) {
      rows.data[n * rows.cols + j] = random.normal() / Math.sqrt(precision.data[n * rows.cols + j]);
    }
  }
  variances.data.set(
    variances.data.map((_, cell) => (cell < size ? 1 : variancePrior.scale / drawChiSquared(random, variancePrior.df))),
  );
  if (process.kind !== "known") drawDirichletRows(process.kind, process.concentration.data, random, transition);
  return { rows, variances, transition };
}

/** A path of regimes as long as the model's data (12). */
export function drawRegimes({ process, regimes, data }: Model, { transition }: Parameters, random: Random): Int32Array {
  if (process.kind === "known") return process.path;
  const path = new Int32Array(data.rows);
  path[0] = pick(startingProbabilities(process.kind, transition), 1, random);
  for (let t = 1; t < path.length; t++) {
    path[t] = pick(transition.data.subarray(path[t - 1] * regimes, (path[t - 1] + 1) * regimes), 1, random);
  }
  return path;
}
