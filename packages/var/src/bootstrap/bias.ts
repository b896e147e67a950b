import type { Context, ReducedForm, Task } from "@shockwise/core";
import { type Matrix, scale, subtract, zeros } from "@shockwise/linalg";
import { rootModuli } from "@shockwise/structural";
import { createReplicator } from "./replicate";
import type { ResamplePlan } from "./resample";

const shrinkStep = 0.9;
const smallestShare = 0.01;

export const biasTask: Task<{ model: ReducedForm; plan: ResamplePlan }, Float64Array | undefined> = {
  name: "var/bias",
  prepare({ model, plan }) {
    const nextModel = createReplicator(model, plan);
    return (_, random) => nextModel(random)?.coefficients.data.slice();
  },
};

/** The first bootstrap of Kilian (1998): the mean of the refitted coefficients, less those that made the data. */
export async function estimateBias(
  model: ReducedForm,
  plan: ResamplePlan,
  { seed, replications }: { seed: number; replications: number },
  context: Context,
): Promise<Matrix> {
  const { rows, cols, data } = model.coefficients;
  const sum = zeros(rows, cols);
  let count = 0;
  await context.repeat(
    biasTask,
    { input: { model, plan }, count: replications, seed, label: "Estimating the bias" },
    (drawn) => {
      if (!drawn) return;
      count++;
      for (let cell = 0; cell < drawn.length; cell++) sum.data[cell] += drawn[cell] - data[cell];
    },
  );
  return scale(sum, 1 / Math.max(count, 1));
}

/** Takes away as much of the bias as leaves the VAR stable, and none if it is unstable already. */
export function correctBias(
  coefficients: Matrix | undefined,
  lags: number,
  bias: Matrix | undefined,
): Matrix | undefined {
  if (!coefficients || !bias) return coefficients;
  const isStable = (candidate: Matrix): boolean => (rootModuli({ coefficients: candidate, lags })[0] ?? 0) < 1;
  if (!isStable(coefficients)) return coefficients;
  for (let share = 1; share > smallestShare; share *= shrinkStep) {
    const corrected = subtract(coefficients, scale(bias, share));
    if (isStable(corrected)) return corrected;
  }
  return coefficients;
}
