import type { Context, Task } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
import { fromRows, type Matrix, selectColumns, transpose } from "@shockwise/linalg";
import { type FirstPassMethod, failedAssets, firstPass } from "./first-pass";
import { centre, type Panel, rowOf } from "./panel";
import { type Pricing, secondPass } from "./second-pass";

export interface BootstrapInput extends FirstPassMethod, Pricing {
  panel: Panel;
  intercept: boolean;
  blockLength: number;
}

/** Circular blocks, so that every date is equally likely. */
function drawDates(random: Random, count: number, blockLength: number): Int32Array {
  const dates = new Int32Array(count);
  for (let t = 0; t < count; t++) dates[t] = t % blockLength === 0 ? random.integer(count) : (dates[t - 1] + 1) % count;
  return dates;
}

function resample({ returns, present, factors }: Panel, dates: Int32Array): Panel {
  return {
    returns: selectColumns(returns, dates),
    present: present && selectColumns(present, dates),
    factors: transpose(selectColumns(transpose(factors), dates)),
  };
}

/** Gives the premia from both passes on resampled dates, or null where they do not exist. */
export const bootstrapTask: Task<BootstrapInput, Float64Array | null> = {
  name: "iv-estimators/bootstrap",
  prepare: (input) => (_, random) => {
    const panel = resample(input.panel, drawDates(random, input.panel.factors.rows, input.blockLength));
    const pass = firstPass(centre(panel, input.intercept), input);
    // A short-lived asset may be drawn too seldom to have betas. It then sits this replication out.
    for (const asset of failedAssets(pass)) {
      if (!panel.present) return null;
      for (const matrix of [panel.returns, panel.present, pass.betas]) rowOf(matrix, asset).fill(0);
    }
    return secondPass(panel, pass.betas, input)?.premia ?? null;
  },
};

/** The premia of the replications that succeeded, one in each row. */
export async function bootstrapPremia(
  input: BootstrapInput,
  count: number,
  seed: number,
  context: Context,
): Promise<Matrix> {
  const draws: Float64Array[] = [];
  await context.repeat(bootstrapTask, { input, count, seed, label: "Bootstrap" }, (premia) => {
    if (premia) draws.push(premia);
  });
  return fromRows(draws);
}
