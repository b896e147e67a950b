import { gewekeTest } from "@shockwise/mcmc/geweke";
import { describe, expect, it } from "vitest";
import { type Model, range, type State } from "../src/model/model";
import { drawCoefficients } from "../src/sampler/draw-coefficients";
import { RegimeSums } from "../src/sampler/moments";
import { moveSpell } from "../src/sampler/move-spell";
import { drawSpell } from "../src/sampler/spells";
import { sweep } from "../src/sampler/sweep";
import { createWorkspace, updateEquations } from "../src/sampler/workspace";
import { drawData, drawState, tinyModel, type Variant, variants } from "./support";

/** `mistake` changes the model that the sampler believes in, and not the one that is simulated. */
function largestScore(variant: Variant, mistake: (model: Model) => Partial<Model> = () => ({}), move = sweep): number {
  const model = tinyModel(variant);
  const { size, regressors, data, process } = model;
  const believed = { ...model, ...mistake(model) };
  const space = createWorkspace(believed);
  return gewekeTest<State>(
    {
      simulate(random) {
        const state = drawState(model, random);
        drawData(model, state, random);
        return state;
      },
      advance(state, random) {
        // A workspace sums the data once, so new data need new sums.
        const sums = new RegimeSums(believed);
        if (process.kind === "known") sums.update(process.path, space.moments);
        move({ ...space, sums }, state, random);
        drawData(model, state, random);
        return state;
      },
      statistics({ rows, variances, transition, path }) {
        const own = (n: number) => rows.data[n * data.cols + regressors + n];
        const named = (name: string, values: ArrayLike<number>) =>
          Array.from(values, (value, i) => [`${name} ${i}`, value]);
        return Object.fromEntries([
          // Multiplying by the diagonal takes out the arbitrary sign.
          ...named(
            "row",
            rows.data.map((value, cell) => value * Math.sign(own(Math.floor(cell / data.cols)))),
          ),
          ...named("variance", variances.data.subarray(size)),
          ...named("transition", transition.data),
          ...named("regime", [path[0], path[4], Number(path[1] === path[2])]),
          ...named("stay at the start", [transition.data[path[0] * (model.regimes + 1)]]),
          ...named(
            "change times A0",
            range(size).map((n) => data.data[regressors + n] * Math.abs(own(n))),
          ),
        ]);
      },
    },
    { chains: 300, sweeps: 20 },
  ).largest;
}

describe("Geweke's joint-distribution test", () => {
  it.each(Object.keys(variants) as Variant[])("passes with %s", (variant) => {
    expect(largestScore(variant)).toBeLessThan(4);
  });

  it.each(["three Markov regimes and own-lag shrinkage", "a mixture", "change points", "an excluded date"] as const)(
    "passes when only spells move the regimes, with %s",
    (variant) => {
      let moves = 0;
      const score = largestScore(variant, undefined, (space, state, random) => {
        const spell = drawSpell(Float64Array.of(1, 3, 2, 1, 1), space.model.regimes, random);
        moves += Number(moveSpell(space, state, spell, 3, random));
        updateEquations(space, state);
        drawCoefficients(space, state, random);
      });
      expect(score).toBeLessThan(4);
      expect(moves).toBeGreaterThan(300);
    },
  );

  it("fails when the variances' conditional has one degree of freedom too many", () => {
    expect(largestScore("change points", () => ({ variancePrior: { df: 6, scale: 8 } }))).toBeGreaterThan(6);
  });

  it("fails when the first regime is not drawn from the ergodic distribution", () => {
    const fromFirst = ({ process }: Model) =>
      process.kind === "known" ? {} : { process: { ...process, kind: "first" as const } };
    expect(largestScore("Markov switching", fromFirst)).toBeGreaterThan(6);
  });
});
