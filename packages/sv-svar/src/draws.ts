import { drawChiSquared, type Random } from "@shockwise/distributions";
import { type Matrix, zeros } from "@shockwise/linalg";
import { type Draws as Chains, spreadDraws } from "@shockwise/mcmc";
import {
  type Draws,
  defineDraws,
  equationDrawCount,
  type ModelOutline,
  type StructuralDraw,
  structureOf,
} from "@shockwise/structural";
import type { Model } from "./model";
import { rowsOf, slotOf } from "./sampler/layout";
import type { Specification } from "./specification";

/** A model with what it takes to put its draws in the user's units. */
type Scaled = Pick<Specification, "model" | "units" | "lags">;

/** Each log variance goes on from its last value, and Student's t draws a new weight at each step. */
function futureVariances(model: Model, rows: Matrix, steps: number, random: Random): Matrix {
  const variances = zeros(steps, model.size);
  for (let n = 0; n < model.size; n++) {
    const [omega, rho, df, longRun, last] = (["omega", "rho", "df", "longRunLevel", "lastLevel"] as const).map((name) =>
      slotOf(model, rows, n, name),
    );
    for (let step = 0, level = last; step < steps; step++) {
      level = longRun + rho * (level - longRun) + omega * random.normal();
      variances.data[step * model.size + n] = Math.exp(level) * (df === Infinity ? 1 : df / drawChiSquared(random, df));
    }
  }
  return variances;
}

/** An ordered draw as a structural model. */
export function structuralDraw(scaled: Scaled, values: Float64Array): StructuralDraw {
  const rows = rowsOf(scaled.model, values);
  return {
    ...structureOf(scaled, { rows }),
    futureVariances: (steps, random) => futureVariances(scaled.model, rows, steps, random),
  };
}

export const drawsTask = defineDraws<Scaled & { chosen: Float64Array[] }>("sv-svar/draws", (input) => (index) => ({
  model: structuralDraw(input, input.chosen[index]),
}));

export function outlineOf({ sample, shocks }: Specification): ModelOutline {
  return {
    kind: "posterior",
    sample,
    shockNames: shocks,
    varianceNote: "Each shock's volatility goes on from where it stood at the last date.",
  };
}

/** From ordered draws. */
export function structuralDraws({ model, units, lags }: Scaled, chains: Chains, horizon: number): Draws {
  // A view would take its whole chain along to every thread.
  const chosen = spreadDraws(chains, equationDrawCount(model, horizon)).map((draw) => draw.slice());
  return {
    task: drawsTask,
    input: { model, units, lags, chosen },
    count: chosen.length,
    countOption: "draws",
    savesOwn: true,
  };
}
