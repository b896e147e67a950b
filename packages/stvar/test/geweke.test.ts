import { createRandom } from "@shockwise/distributions";
import { fromRows, toRows } from "@shockwise/linalg";
import { gewekeTest } from "@shockwise/mcmc/geweke";
import { describe, expect, it } from "vitest";
import { range } from "#testing";
import { meetsBound, readDraw } from "../src/model/draw";
import { highWeight } from "../src/model/model";
import { transitionPrior } from "../src/model/transition-prior";
import { createKernel } from "../src/sampler/chain";
import { wholeGrid } from "../src/sampler/grid";
import { drawOutside, fixedPrior, priorTruth } from "../src/study/samples";
import { shrink } from "./support";

const length = 10;
const outside = drawOutside(length, createRandom(5));

function observe(base, draw, random) {
  const [rows, y] = [toRows(draw.coefficients), [[0.5, -1]]];
  const [l11, , l21, l22] = draw.factor.data;
  const x = range(length).map((t) => {
    const [row, g] = [[...y[t], outside.m[t], 1], highWeight(outside.z[t], draw)];
    const [e1, e2] = range(2).map(() => random.normal() * Math.sqrt(g + Math.exp(draw.psi) * (1 - g)));
    const predict = (i) => row.reduce((sum, v, j) => sum + v * ((1 - g) * rows[i][j] + g * rows[2 + i][j]), 0);
    y.push([predict(0) + l11 * e1, predict(1) + l21 * e1 + l22 * e2]);
    return row;
  });
  return { draw, model: { ...base, regressors: fromRows(x), outcomes: fromRows(y.slice(1)) } };
}

function largestScore({
  heteroskedastic = false,
  shrinksWithGamma = false,
  gapTightness = 1,
  bound = false,
  kernel = "complete",
}) {
  const ownLag = Float64Array.of(0.5, 0);
  const base = {
    lags: 1,
    z: outside.z,
    prior: { ownLag, variances: Float64Array.of(0.09, 0.09, 4, 4), gapTightness, shrinksWithGamma },
    transitionPrior: transitionPrior(outside.z, fixedPrior("strong")),
    fixed: heteroskedastic ? {} : { psi: 0 },
    kernel,
    bound,
  };
  function simulate(random) {
    const draw = { ...priorTruth("strong", outside, random, false), psi: heteroskedastic ? random.normal() : 0 };
    const lagSd = shrinksWithGamma ? Math.sqrt(shrink(draw.gamma)) : 1;
    const { data } = draw.coefficients;
    const drawTogether = (value, cell) => value + ((1 - gapTightness) * (data[(cell + 8) % 16] - value)) / 2;
    data.set(data.map(drawTogether));
    data.set(data.map((value, cell) => (cell % 4 < 2 ? lagSd : 1) * value + (cell % 8 === 0 ? ownLag[0] : 0)));
    return meetsBound(base, draw) ? observe(base, draw, random) : simulate(random);
  }
  // Any proposal is valid, so one from unrelated data serves throughout.
  const grid = wholeGrid(simulate(createRandom(9)).model, { gamma: 8, c: 8 });
  const advance = ({ draw: { gamma, c, psi }, model }, random) => {
    const sampler = createKernel({ model, grid });
    const state = { ...sampler.start(random, 0), point: { gamma, c, psi } };
    sampler.sweep(state, random, false);
    return observe(base, readDraw(model, state.stored), random);
  };
  const statistics = ({ draw: { gamma, c, psi, coefficients, factor }, model: { outcomes } }) => ({
    gamma,
    c,
    psi,
    ...Object.fromEntries([...coefficients.data, ...factor.data].map((value, i) => [`entry ${i}`, value])),
    product: coefficients.data[2] * outcomes.data[0],
    "gamma by lag": gamma * Math.abs(coefficients.data[1]),
  });
  return gewekeTest({ simulate, advance, statistics }, { chains: 250, sweeps: 16 }).largest;
}

describe("Geweke's joint-distribution test", () => {
  it.each([
    ["a prior free of gamma, which draws the regimes together", { gapTightness: 0.4 }],
    ["heteroskedasticity", { heteroskedastic: true }],
    ["a prior that tightens with gamma, and a bound that binds", { shrinksWithGamma: true, bound: 0.7 }],
  ])("passes with %s", (_, variant) => {
    expect(largestScore(variant)).toBeLessThan(4);
  });

  it("fails with the printed kernel, which is no posterior of the stated prior", () => {
    expect(largestScore({ shrinksWithGamma: true, kernel: "printed" })).toBeGreaterThan(6);
  });
});
