import { createRandom, fillNormal } from "@shockwise/distributions";
import { fromRows, multiplyVector, solve } from "@shockwise/linalg";
import { gewekeTest } from "@shockwise/mcmc/geweke";
import { gradientError } from "@shockwise/optimize";
import { describe, expect, it } from "vitest";
import { range } from "#testing";
import { summariseCells } from "../src/model/cells";
import { asColumn, logWeight, parameterCount, viewParameters } from "../src/model/model";
import { createPriorDraw } from "../src/sampler/draw-prior";
import { logPosterior } from "../src/sampler/gradient";
import { MarginalPosterior } from "../src/sampler/marginal-posterior";
import { findModes } from "../src/sampler/mode";
import { startAt } from "../src/sampler/start";
import { createSweep } from "../src/sampler/sweep";
import { market, specification, structure, swing } from "./support";

const families = {
  matrix: [
    ["a", "b"],
    ["-c", "d"],
  ],
  priors: {
    a: { distribution: "gamma", shape: 8, scale: 0.2 },
    b: { distribution: "normal", location: 0.5, scale: 0.5, min: 0 },
    c: { distribution: "uniform", min: 0.2, max: 2 },
    d: { distribution: "t", location: 1, scale: 0.1, df: 30 },
  },
};
const small = { variables: ["y1", "y2"], lags: 2, period: 4, breaks: [11], structure };

/** Equations 46 and 47, run forward from a fixed presample. */
function simulateCells({ model, path }, draw, random) {
  const { g, rho, lambda, equations } = viewParameters(model, draw);
  const { meanTerms, seasons } = model;
  const byTerm = fromRows(range(2).map((i) => range(meanTerms.cols).map((j) => g[2 * j + i])));
  const level = (t) => {
    const season = (path[0] + t + 2 * seasons) % seasons;
    return multiplyVector(byTerm, meanTerms.data.subarray(season * meanTerms.cols, (season + 1) * meanTerms.cols));
  };
  const psi = fromRows(equations.map((row) => row.subarray(4)));
  let lags = [0.3, -0.2, 0.1, 0.4];
  const rows = Array.from(path, (cell, t) => {
    const means = [...level(t - 1), ...level(t - 2)];
    const right = Float64Array.from(equations, (row, k) => {
      const shock = random.normal() / Math.sqrt(lambda[k] * Math.exp(logWeight(model, rho[k], cell)));
      return lags.reduce((sum, value, j) => sum - row[j] * (value - means[j]), shock);
    });
    const y = solve(psi, asColumn(right)).data.map((value, i) => value + level(t)[i]);
    const row = [...lags, ...y];
    lags = [...y, lags[0], lags[1]];
    return row;
  });
  return summariseCells(fromRows(rows), path, model.cells.length);
}

/** The prior takes its scales from one sample and keeps them. `distort` changes the model that the sampler is told. */
function geweke(options, distort = (model) => model, basinsOf = () => []) {
  const specified = specification(market(18, 1, swing(4)), { ...small, ...options });
  const { model } = specified;
  const { tuning } = startAt(model, findModes(model, 0)[0].draw);
  const basins = basinsOf(model);
  const drawPrior = createPriorDraw(model);
  const observe = (draw, random) => ({ draw, cells: simulateCells(specified, draw, random) });
  const joint = {
    simulate(random) {
      const draw = new Float64Array(parameterCount(model));
      drawPrior(draw, random);
      return observe(draw, random);
    },
    advance({ draw, cells }, random) {
      createSweep(distort({ ...model, cells }), basins)({ draw, tuning, refused: 0 }, random, false);
      return observe(draw, random);
    },
    statistics({ draw, cells: [{ mean, scatter }] }) {
      const { eta, g, rho, lambda, equations } = viewParameters(model, draw);
      const spread = scatter.data[35];
      const products = [eta[0] * scatter.data[34], g[1] * mean[5], lambda[1] * spread, (rho[0][0] ?? 1) * spread];
      return { ...[...eta, ...g.subarray(0, 4), ...rho[0], ...lambda, ...equations[1].subarray(0, 4), ...products] };
    },
  };
  return gewekeTest(joint, { chains: 200, sweeps: 10 });
}

describe("Geweke's test", () => {
  it.each([
    ["seasons and regimes", { hyperparameters: { seasonalPattern: { y1: [1, 0, 0, -2] } } }],
    ["every family of prior, with no seasons", { structure: families, seasonal: false, breaks: [] }],
    ["truncation", { stationarity: "all", hyperparameters: { tightness: 0.6, varianceObservations: 4 } }],
  ])("passes with %s", (_, options) => {
    const { largest, worst } = geweke(options);
    expect(largest, worst).toBeLessThan(4);
  });

  it.each([false, "all"])("passes with jumps between modes, and stationarity %s", (stationarity) => {
    // Any basins make a right move. These are near enough for many jumps to be accepted.
    const basinsOf = (model) =>
      [
        [-0.8, 0.3],
        [0.2, -0.4],
        [1, 0.8],
      ].map((centre, b) => ({
        draw: new Float64Array(parameterCount(model)).map((_, j) => 0.15 * Math.sin(j * b)),
        centre: Float64Array.from(centre),
        factor: fromRows([
          [0.4 + 0.2 * b, 0],
          [0.1, 0.7],
        ]),
      }));
    const { largest, worst } = geweke({ stationarity }, undefined, basinsOf);
    expect(largest, worst).toBeLessThan(4);
  });

  it("fails a sampler that miscounts the dummy observations", () => {
    const miscount = (model) => ({ ...model, dummies: { ...model.dummies, count: model.dummies.count + 3 } });
    expect(geweke({}, miscount).largest).toBeGreaterThan(6);
  });
});

describe("the marginal posterior", () => {
  const { model } = specification(market(60, 2, swing(4)), { ...small, structure: families });
  const posterior = new MarginalPosterior(model);
  const objective = (x, gradient) => {
    const [draw, slopes] = range(2).map(() => new Float64Array(parameterCount(model)));
    draw.set(x);
    const value = logPosterior(posterior, viewParameters(model, draw), viewParameters(model, slopes));
    gradient.set(slopes.subarray(0, x.length));
    return value;
  };
  const free = 4 + 2 * 5 + 2 * 4;

  it("has the gradient that finite differences give", () => {
    const point = fillNormal(createRandom(3), new Float64Array(free)).map((z, j) => 0.2 * z + Number(j < 4));
    expect(gradientError(objective, point)).toBeLessThan(1e-6);
  });

  it("is flat at the mode where the chains start", () => {
    const gradient = new Float64Array(free);
    objective(findModes(model, 2)[0].draw.subarray(0, free), gradient);
    expect(Math.max(...gradient.map(Math.abs))).toBeLessThan(0.01);
  });
});
