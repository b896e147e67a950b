import { createRandom } from "@shockwise/distributions";
import { logMeanExp } from "@shockwise/mcmc";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { fitMarkovSvar } from "../src";
import { logLikelihood } from "../src/evidence/coordinates";
import { estimateMarginalDensity } from "../src/evidence/marginal-density";
import { samplePosterior } from "../src/posterior";
import { drawFromPrior } from "../src/sampler/draw-prior";
import { createWorkspace } from "../src/sampler/workspace";
import exact from "./reference/exact-density.json";
import { context, macroData, tinyModel, type Variant, variants } from "./support";

const noInputs = { columns: [], options: {}, schema: z.object({}) };

const policy = {
  variables: ["gap", "infl", "fedfunds"],
  lags: 2,
  marginalDensity: true,
  chains: 2,
  draws: 1000,
  burnIn: 200,
  horizon: 0,
};

describe("the marginal density", () => {
  it.each(["published", "scaled"] as const)("equals the exact value under the %s prior", async (prior) => {
    const { statistics } = await fitMarkovSvar(macroData(), {
      ...policy,
      prior,
      breaks: ["1984Q1"],
      restrictions: "recursive",
    });
    expect(Math.abs(Number(statistics.logMarginalDensity) - exact[prior])).toBeLessThan(0.03);
    expect(Math.abs(Number(statistics.chibLogMarginalDensity) - exact[prior])).toBeLessThan(0.15);
  });

  it("is the same by bridge sampling and by Chib's estimator, with hidden regimes and a free A0", async () => {
    const { statistics } = await fitMarkovSvar(macroData(), { ...policy, draws: 2000 });
    const error = Math.hypot(
      Number(statistics.logMarginalDensityStdError),
      Number(statistics.chibLogMarginalDensityStdError),
    );
    expect(error).toBeLessThan(0.25);
    expect(Math.abs(Number(statistics.logMarginalDensity) - Number(statistics.chibLogMarginalDensity))).toBeLessThan(
      3 * error,
    );
  });

  // The errors must be small enough to show a symmetry that is miscounted, which costs at least log 2.
  it.each(Object.keys(variants) as Variant[])("agrees with prior simulation on five dates with %s", async (variant) => {
    const model = tinyModel(variant);
    const random = createRandom(1);
    model.data.data.set(
      model.data.data.map((_, cell) => (cell % model.data.cols === model.size ? 1 : 1.5 * random.normal())),
    );
    for (const t of model.skipped ?? []) model.data.data.fill(0, t * model.data.cols, (t + 1) * model.data.cols);
    const space = createWorkspace(model);
    const simulated = logMeanExp([
      new Float64Array(30_000).map(() => logLikelihood(space, drawFromPrior(model, random))),
    ]);
    const posterior = await samplePosterior(
      context,
      { model, inputs: noInputs },
      { draws: 3000, chains: 1, burnIn: 100, thin: 2, maxSweeps: 6000, seed: 1 },
    );
    const { bridge = { value: NaN, stdError: NaN }, chib } = await estimateMarginalDensity(context, posterior, 1);
    for (const { value, stdError } of [bridge, chib]) {
      const error = Math.hypot(stdError, simulated.stdError);
      expect(error).toBeLessThan(0.15);
      expect(Math.abs(value - simulated.value)).toBeLessThan(3.5 * error);
    }
  });
});
