import { createContext, createRegistry } from "@shockwise/core";
import { createRandom, mean } from "@shockwise/distributions";
import { fromRows, zeros } from "@shockwise/linalg";
import { logMeanExp, runChains } from "@shockwise/mcmc";
import { gewekeTest } from "@shockwise/mcmc/geweke";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { expectNear, range } from "#testing";
import plugin from "../src";
import { orderDraws } from "../src/findings/order";
import { logBayesFactors } from "../src/findings/verdict";
import { chainSampler } from "../src/sampler/chain";
import { drawWidth, logVarianceOf, rowsOf, writeDraw } from "../src/sampler/layout";
import { createSweep } from "../src/sampler/sweep";
import { drawFromPrior, simulateChange } from "../src/study/samples";

const volatilityPrior = { scale: 0.6, levelSd: 0.7, persistence: [5, 2] };
const full = [
  [0, 1],
  [0, 1],
];

/** One lag and a constant, and no data yet. */
function tinyModel(changes = {}) {
  const { free = full } = changes;
  const size = free.length;
  const precision = fromRows(free.map(() => [...range(size).map(() => 20), 2, ...range(size).map(() => 1)]));
  return { size, regressors: size + 1, free, precision, volatilityPrior, data: zeros(6, 2 * size + 1), ...changes };
}

/** The lags are squashed, which the sampler cannot see: a nearly singular A0 would make plain ones explode. */
function drawData(model, state, random) {
  let level = range(model.size).map(() => 0);
  for (let t = 0; t < model.data.rows; t++) {
    const regressors = Float64Array.of(...level.map(Math.tanh), 1);
    const change = simulateChange(model, state, regressors, t, random);
    if (!model.skipped?.includes(t)) model.data.data.set([...regressors, ...change], t * model.data.cols);
    level = level.map((value, i) => value + change[i]);
  }
  return state;
}

/** `mistake` changes the model that the sampler believes in. */
function geweke(changes, mistake = {}) {
  const model = tinyModel(changes);
  const { regressors, data } = model;
  const believed = { ...model, ...mistake };
  const shared = createSweep(believed);
  const joint = {
    simulate: (random) => drawData(model, drawFromPrior(model, random), random),
    advance(state, random) {
      // A sweep keeps its own copy of the columns of an equation with zeros.
      (changes.free ? createSweep(believed) : shared)(state, random);
      return drawData(model, state, random);
    },
    statistics({ rows, volatilities }) {
      const own = (n) => rows.data[n * data.cols + regressors + n];
      const processes = volatilities.flatMap(({ level, omega, rho, df, logVariances, precisions }, n) => [
        ...[
          level,
          omega,
          rho,
          Math.min(df, 1e9),
          logVariances[0],
          logVariances[2],
          (logVariances[5] - rho * logVariances[4]) / omega,
        ],
        ...[precisions[2], own(n) ** 2 * precisions[3], data.data[regressors + n] * Math.abs(own(n))],
      ]);
      return {
        ...[...rows.data.map((value, cell) => value * Math.sign(own(Math.floor(cell / data.cols)))), ...processes],
      };
    },
  };
  return gewekeTest(joint, { chains: changes.free ? 150 : 400, sweeps: changes.free ? 10 : 15 });
}

describe("Geweke's test", () => {
  it.each([
    ["a free A0", {}],
    ["Student's t and an excluded date", { dfScale: 1.5, skipped: [2] }],
    [
      "a non-recursive A0",
      {
        free: [
          [0, 1],
          [1, 2],
          [0, 2],
        ],
      },
    ],
  ])("passes with %s", (_, changes) => {
    const { largest, worst } = geweke(changes);
    expect(largest, worst).toBeLessThan(4);
  });

  it("fails a sampler with the wrong prior for omega", () => {
    expect(geweke({}, { volatilityPrior: { ...volatilityPrior, scale: 0.35 } }).largest).toBeGreaterThan(6);
  });
});

it.each([
  ["calm", [0.9, -1.1, 0.4, 1.3, -0.6, 0.8, -1, 0.5]],
  ["volatile", [0.1, -0.2, 0.05, 0.2, -3, 4, -6, 2]],
])("has the Bayes factor that prior simulation gives, on a %s series", async (_, values) => {
  const data = fromRows(values.map((value) => [value]));
  const model = { size: 1, regressors: 0, free: [[0]], precision: fromRows([[1]]), volatilityPrior, data };
  const random = createRandom(1);
  // The one coefficient is integrated out in closed form.
  const logLikelihood = (precisions) =>
    (precisions.reduce((sum, p) => sum + Math.log(p), 0) -
      (values.length + 1) * Math.log(values.reduce((sum, y, t) => sum + precisions[t] * y * y, 1))) /
    2;
  const evidence = (scale) => {
    const prior = { ...model, volatilityPrior: { ...volatilityPrior, scale } };
    return logMeanExp([
      new Float64Array(20_000).map(() => logLikelihood(drawFromPrior(prior, random).volatilities[0].precisions)),
    ]).value;
  };
  const inputs = { columns: [], options: {}, schema: z.object({}) };
  const plan = { draws: 30_000, burnIn: 100, thin: 1, chains: 1, seed: 1, width: drawWidth(model), inputs };
  const { draws } = await runChains(createContext(createRegistry([plugin])), chainSampler, model, plan);
  const [found] = logBayesFactors(model, orderDraws(model, draws).parameters);
  expect(Math.abs(found - evidence(0.6) + evidence(0))).toBeLessThan(0.15);
});

it("keeps a path of log variances to within 0.002", () => {
  const model = tinyModel();
  const state = drawFromPrior(model, createRandom(2));
  const draw = new Float64Array(drawWidth(model));
  writeDraw(model, state, draw);
  const { logVariances } = state.volatilities[1];
  expectNear(
    range(6).map((t) => logVarianceOf(model, rowsOf(model, draw), 1, t)),
    [...logVariances].map((value) => value - mean(logVariances)),
    0.002,
  );
});
