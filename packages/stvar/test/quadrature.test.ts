import { createContext, createRegistry, toFrame } from "@shockwise/core";
import { mean, quantiles } from "@shockwise/distributions";
import { fromRows, logAbsDeterminant, solve, toRows } from "@shockwise/linalg";
import { describe, expect, it } from "vitest";
import { expectNear, range } from "#testing";
import plugin, { fitStvar } from "../src";
import { Conditional } from "../src/model/conditional";
import { highWeight, linearModel } from "../src/model/model";
import { logPrior } from "../src/model/transition-prior";
import { stvarSchema } from "../src/options";
import { createPause } from "../src/pause";
import { logEvidence, wholeGrid } from "../src/sampler/grid";
import { posteriorGrid } from "../src/sampler/posterior-grid";
import { specify } from "../src/specify/specification";
import { model, parameter, shrink, simulated } from "./support";

const modelOf = async (data, options) =>
  (await specify(toFrame(data), stvarSchema.parse({ ...model, ...options }), createPause())).model;
const nodes = (from, to, count) => range(count).map((i) => from + ((i + 0.5) * (to - from)) / count);

/** The matrix-t density of the outcomes, by T x T matrices: a route that shares no algebra with the sampler's. */
function matrixT({ outcomes, regressors, z, prior, lags }, point, isLinear = false) {
  const [x, size] = [toRows(regressors), outcomes.cols];
  const g = Array.from(z, (value) => highWeight(value, point));
  const variances = prior.variances.map(
    (variance, j) => variance * (prior.shrinksWithGamma && j < size * lags ? shrink(point.gamma) : 1),
  );
  // A coefficient at a date is the regimes' average plus g - 1/2 times their gap.
  const overlap = (s, t) => (isLinear ? 1 : 1 / 2 + 2 * prior.gapTightness ** 2 * (g[s] - 1 / 2) * (g[t] - 1 / 2));
  const covariance = fromRows(
    x.map((a, s) =>
      x.map(
        (b, t) =>
          overlap(s, t) * a.reduce((sum, value, j) => sum + value * variances[j] * b[j], 0) +
          (s === t ? g[t] + Math.exp(point.psi) * (1 - g[t]) : 0),
      ),
    ),
  );
  const errors = toRows(outcomes).map((row, t) => row.map((value, i) => value - prior.ownLag[i] * x[t][i]));
  const solved = toRows(solve(covariance, fromRows(errors)));
  const scale = range(size).map((i) =>
    range(size).map((j) => errors.reduce((sum, row, t) => sum + row[i] * solved[t][j], i === j ? 2 : 0)),
  );
  return (-size / 2) * logAbsDeterminant(covariance) - ((size + 3 + x.length) / 2) * logAbsDeterminant(fromRows(scale));
}

describe("the marginal likelihood", () => {
  const data = simulated("strong", 60);
  const published = { prior: "published", trainingEnd: 20, lags: 2, randomWalk: ["y2"] };
  const points = [
    { gamma: 0.3, c: 0.2, psi: 0 },
    { gamma: 4, c: -0.7, psi: 0.8 },
  ];

  it.each([{ hyperparameters: { gapTightness: 0.3 } }, published])(
    "is the matrix-t density, with options %o",
    async (options) => {
      const built = await modelOf(data, options);
      for (const point of points) expectNear(new Conditional(built).moveTo(point), matrixT(built, point), 1e-8);
    },
  );

  it("lacks the prior's determinant under the printed kernel", async () => {
    const [complete, printed] = await Promise.all(
      ["complete", "printed"].map(async (kernel) =>
        new Conditional(await modelOf(data, { ...published, kernel })).moveTo(points[0]),
      ),
    );
    // Two regimes of four lagged regressors, to the power N / 2 = 1.
    expectNear(printed - complete, 8 * Math.log(shrink(0.3)), 1e-9);
  });

  it("is that of a linear VAR for the model that the verdict compares with", async () => {
    const built = await modelOf(data, {});
    const found = logEvidence(wholeGrid(linearModel(built), { gamma: 8, c: 8 }));
    expectNear(found, matrixT(built, points[0], true), 1e-9);
  });

  it("has proper priors, with 95% of c's between the 30th and 70th percentiles if published", async () => {
    const { transitionPrior: prior, z } = await modelOf(simulated(), published);
    const integral = (f, from, to) => mean(nodes(from, to, 20000).map(f)) * (to - from);
    const midpoint = (c) => Math.exp(logPrior.c(prior, c));
    const logSpeed = (u) => Math.exp(u + logPrior.gamma(prior, Math.exp(u)));
    expectNear(integral(midpoint, prior.c.min, prior.c.max), 1, 1e-6);
    expectNear(integral(midpoint, ...quantiles(z, [0.3, 0.7])), 0.95, 1e-6);
    expectNear(integral(logSpeed, Math.log(0.01), 6), 1, 1e-6);
  });
});

describe("the sampler against quadrature", () => {
  const data = simulated("strong", 120);

  it.each([
    ["the scaled prior", {}],
    ["the printed kernel", { prior: "published", trainingEnd: 20, kernel: "printed" }],
    ["heteroskedasticity with a bound on psi", { heteroskedastic: true, hyperparameters: { positivePsi: true } }],
  ])("has the same means under %s", async (_, options) => {
    const built = await modelOf(data, options);
    const { transitionPrior: prior } = built;
    const conditional = new Conditional(built);
    const cells = nodes(Math.log(0.01), Math.log(60), 44).flatMap((u) =>
      nodes(prior.c.min, prior.c.max, 50).flatMap((c) =>
        (options.heteroskedastic ? nodes(0, 1.6, 16) : [0]).map((psi) => {
          const point = { gamma: Math.exp(u), c, psi };
          const logPriors = u + logPrior.gamma(prior, point.gamma) + logPrior.c(prior, c) + logPrior.psi(prior, psi);
          return { ...point, log: logPriors + conditional.moveTo(point) };
        }),
      ),
    );
    const top = cells.reduce((most, { log }) => Math.max(most, log), -Infinity);
    const sum = (f) => cells.reduce((total, cell) => total + f(cell) * Math.exp(cell.log - top), 0);

    let rows = [];
    const saveDraws = (lines) => {
      rows = [...lines].slice(1).map((line) => line.split(",", 5).slice(2).map(Number));
    };
    // A coarse grid makes a poor proposal, which Metropolis must correct.
    const settings = { stationarity: false, responses: false, draws: 3000, chains: 2, grid: { gamma: 8, c: 8 } };
    const result = await fitStvar(data, { ...model, ...options, ...settings }, { saveDraws });
    for (const [j, name] of ["gamma", "c", ...(options.heteroskedastic ? ["psi"] : [])].entries()) {
      const { stdError, ess } = parameter(result, name);
      const gap = mean(rows.map((row) => row[j])) - sum((cell) => cell[name]) / sum(() => 1);
      expect(Math.abs(gap) / (stdError / Math.sqrt(ess)), name).toBeLessThan(4);
    }
    if (!options.heteroskedastic) return;
    const volume = (Math.log(6000) / 44) * ((prior.c.max - prior.c.min) / 50) * 0.1;
    const evidence = logEvidence(
      await posteriorGrid(createContext(createRegistry([plugin])), built, { gamma: 20, c: 30 }),
    );
    expect(Math.abs(evidence - top - Math.log(sum(() => volume)))).toBeLessThan(0.05);
  });
});
