import { compareResults } from "@shockwise/core";
import { createRandom, logGamma, mean } from "@shockwise/distributions";
import {
  add,
  crossProduct,
  diagonalMatrix,
  fromRows,
  gram,
  inverse,
  logAbsDeterminant,
  multiply,
  outerProduct,
  toRows,
} from "@shockwise/linalg";
import { gewekeTest } from "@shockwise/mcmc/geweke";
import { svar } from "@shockwise/var";
import { describe, expect, it } from "vitest";
import { bvar } from "../src";
import { marginalLikelihood } from "../src/posterior/conjugate";
import { PosteriorForms } from "../src/posterior/forms";
import { hyperpriors } from "../src/posterior/hyperparameters";
import { settleMinnesota } from "../src/posterior/minnesota";
import { setUpRegression } from "../src/posterior/regression";
import { bandGap, codes, macro, quick, sampleOf, variables } from "./support";

const fixed = { tightness: 0.3, sumOfCoefficients: 0.7, initialObservation: 2 };

/** The matrix-t density of rows whose errors have these standard deviations, with nothing reduced or reused. */
function matrixT({ scales, variances, isRandomWalk, lags }, tightness, x, y, deviations) {
  const [n, rows] = [scales.length, x.length];
  const omega = diagonalMatrix(variances.map((variance, j) => (j < n * lags ? tightness ** 2 : 1) * variance));
  const spread = add(
    diagonalMatrix(deviations.map((sd) => sd * sd)),
    outerProduct(multiply(fromRows(x), omega), fromRows(x)),
  );
  const errors = fromRows(y.map((row, t) => row.map((value, i) => value - (isRandomWalk[i] ? x[t][i] : 0))));
  const scale = add(diagonalMatrix(scales), crossProduct(errors, multiply(inverse(spread), errors)));
  const gammas = scales.reduce((sum, _, i) => sum + logGamma((rows + n + 2 - i) / 2) - logGamma((n + 2 - i) / 2), 0);
  const determinants =
    (n + 2) * logAbsDeterminant(diagonalMatrix(scales)) -
    n * logAbsDeterminant(spread) -
    (rows + n + 2) * logAbsDeterminant(scale);
  return gammas + (determinants - rows * n * Math.log(Math.PI)) / 2;
}

describe("the marginal density", () => {
  const sample = sampleOf(Object.fromEntries(variables.map((name) => [name, macro[name].slice(0, 42)])), variables, 2);
  const { prior } = settleMinnesota(sample, { randomWalk: ["gap", "fedfunds"], hyperparameters: fixed }, 35);

  it("is the matrix-t density given the dummies, with the pandemic's scaling", () => {
    const [x, y] = ["regressors", "outcomes"].map((part) => prior.dummies.map((dummy) => dummy[part]));
    const dummies = [0.7, 0.7, 2];
    const scaling = [...Array(35).fill(1), 4, 9, 3, 2, 1.5];
    const whole = matrixT(
      prior,
      0.3,
      [...x, ...toRows(sample.regressors)],
      [...y, ...toRows(sample.outcomes)],
      [...dummies, ...scaling],
    );
    const values = { ...fixed, volatility1: 4, volatility2: 9, volatility3: 3, volatilityDecay: 0.5 };
    expect(marginalLikelihood(setUpRegression(sample, prior, 35))(values)).toBeCloseTo(
      whole - matrixT(prior, 0.3, x, y, dummies),
      4,
    );
  });

  it("integrates the tightness out as a quadrature does", async () => {
    const hyperparameters = { ...fixed, tightness: "estimate" };
    const whole = sampleOf(macro, variables, 2);
    const likelihood = marginalLikelihood(
      setUpRegression(whole, settleMinnesota(whole, { hyperparameters }, 238).prior),
    );
    const { statistics, parameters } = await bvar(macro, { ...quick, hyperparameters, draws: 20 });
    const grid = Array.from({ length: 1000 }, (_, k) => -4 + k / 200);
    const masses = grid.map(
      (log) =>
        Math.exp(
          likelihood({ ...fixed, tightness: Math.exp(log) }) +
            hyperpriors.tightness.logDensity(log) -
            statistics.logMarginalDensity,
        ) / 200,
    );
    expect(masses.reduce((a, b) => a + b)).toBeCloseTo(1, 2);
    expect(masses.filter((_, k) => Math.exp(grid[k]) < parameters[0].estimate).reduce((a, b) => a + b)).toBeCloseTo(
      0.5,
      1,
    );
  });

  it.each(Object.keys(hyperpriors))("has a proper prior for %s", (name) => {
    const masses = Array.from({ length: 6000 }, (_, k) => Math.exp(hyperpriors[name].logDensity(k / 100 - 30)) / 100);
    expect(masses.reduce((a, b) => a + b)).toBeCloseTo(1, 6);
  });

  it("lets compare rank lags", async () => {
    const fits = await Promise.all(
      [
        [1, "1960Q3"],
        [3, "1960Q1"],
      ].map(async ([lags, from]) => ({
        name: `${lags} lags`,
        result: await bvar(macro, { ...quick, lags, from, draws: 20 }),
      })),
    );
    expect(compareResults(fits).arrays.ranking.labels.model).toEqual(["3 lags", "1 lags"]);
  });
});

it.each(["draws", "moves"])("the posterior's %s pass Geweke's test", (kind) => {
  const prior = { lags: 1, isRandomWalk: [true, false], scales: [1, 2], variances: [1, 0.5], dummies: [] };
  const regressors = fromRows([
    [1, 0.5],
    [-1, 1],
    [0.3, -2],
    [2, 1],
  ]);
  const formsGiven = (outcomes, x) =>
    new PosteriorForms({
      regression: setUpRegression({ outcomes, regressors: x, lags: 1 }, prior),
      support: [{ tightness: 0.5 }],
      pandemic: Infinity,
      rows: 4,
    });
  const withData = ({ factor, coefficients }, random) => {
    const shocks = fromRows(Array.from({ length: 4 }, () => [random.normal(), random.normal()]));
    return {
      factor,
      coefficients,
      outcomes: add(outerProduct(regressors, coefficients), outerProduct(shocks, factor)),
    };
  };
  const { largest, worst } = gewekeTest(
    {
      simulate(random) {
        // By its definition: the inverse of a sum of N + 2 outer products, and normal coefficients given that.
        const covariance = inverse(
          gram(
            fromRows(Array.from({ length: 4 }, () => prior.scales.map((scale) => random.normal() / Math.sqrt(scale)))),
          ),
        );
        const [a, , b, c] = covariance.data;
        const factor = fromRows([
          [Math.sqrt(a), 0],
          [b / Math.sqrt(a), Math.sqrt(c - (b * b) / a)],
        ]);
        const noise = fromRows(
          [0, 1].map(() => prior.variances.map((variance) => 0.5 * Math.sqrt(variance) * random.normal())),
        );
        return withData(
          {
            factor,
            coefficients: add(
              fromRows([
                [1, 0],
                [0, 0],
              ]),
              multiply(factor, noise),
            ),
          },
          random,
        );
      },
      advance({ outcomes }, random) {
        const forms = formsGiven(outcomes, regressors);
        forms.drawCovariance(random);
        forms.drawCoefficients(random);
        if (kind === "moves") forms.move(random, () => true);
        return withData(forms, random);
      },
      statistics: ({ factor, coefficients, outcomes }) => ({
        ...Object.fromEntries([0, 2, 3].map((cell) => [`factor ${cell}`, factor.data[cell]])),
        ...Object.fromEntries([0, 1, 2, 3].map((cell) => [`slope ${cell}`, coefficients.data[cell]])),
        product: coefficients.data[0] * outcomes.data[0],
      }),
    },
    { chains: 300, sweeps: 8 },
  );
  expect(largest, worst).toBeLessThan(4);
});

it("moves between hyperparameters keep their equal chances", () => {
  const sample = sampleOf(macro, variables, 2);
  const { prior } = settleMinnesota(sample, { hyperparameters: fixed }, 238);
  const support = [0.1, 0.13, 0.2].map((tightness) => ({ ...fixed, tightness }));
  const forms = new PosteriorForms({
    regression: setUpRegression(sample, prior),
    support,
    pandemic: Infinity,
    rows: 238,
  });
  const random = createRandom(1);
  const visits = Array.from({ length: 2000 }, () => {
    forms.drawCovariance(random);
    forms.drawCoefficients(random);
    const [start] = forms.save();
    forms.move(random, () => true);
    return [start, forms.save()[0]];
  });
  expect(mean(visits.map(([start, end]) => Number(start !== end)))).toBeGreaterThan(0.2);
  for (const point of support.keys())
    expect(Math.abs(mean(visits.map(([, end]) => Number(end === point))) - 1 / 3)).toBeLessThan(0.035);
});

describe("the priors", () => {
  it("flat is centred on least squares, with exogenous columns and excluded dates", async () => {
    const model = { ...quick, exogenous: ["unrate"], exclude: [{ from: "1980Q1", to: "1980Q4" }] };
    const [ours, ols] = [
      await bvar(macro, { ...model, prior: "flat" }),
      await svar(macro, { ...model, bootstrap: { replications: 0 } }),
    ];
    for (const name of ["coefficients", "covariance"]) {
      expect(ours.arrays[name].values.flat()).toEqual(
        ols.arrays[name].values.flat().map((value) => expect.closeTo(value, 9)),
      );
    }
    expect(ours.arrays.impact.values[0][0] / ols.arrays.impact.values[0][0]).toBeCloseTo(1, 1.5);
  });

  it("the default tells levels from growth rates, in any units", async () => {
    const model = { ...quick, variables: ["growth", "m1"], exogenous: ["unrate"], draws: 200 };
    const scaled = {
      ...macro,
      m1: macro.m1.map((value) => 1e4 * value),
      unrate: macro.unrate.map((value) => value / 1e5),
    };
    const [usual, other] = [await bvar(macro, model), await bvar(scaled, model)];
    expect(usual.options.randomWalk).toEqual(["m1"]);
    expect(other.statistics.logMarginalDensity + 238 * Math.log(1e4)).toBeCloseTo(
      usual.statistics.logMarginalDensity,
      3,
    );
    expect(bandGap(usual.arrays.fevd, other.arrays.fevd)).toBeLessThan(0.01);
  });

  it.each([
    [["gap"], 0, "none"],
    [["gap"], 2, "const"],
    [variables, 0, "const+trend"],
  ])("work for %j with %i lags and %s", async (names, lags, deterministic) => {
    const { arrays } = await bvar(macro, { variables: names, lags, deterministic, draws: 400, forecast: { steps: 2 } });
    expect(arrays.impact.values[0][0] / Math.sqrt(arrays.covariance.values[0][0])).toBeCloseTo(1, 1);
  });

  it("a pandemic's volatility is found, kept out of the shocks' size, and carried into forecasts", async () => {
    const random = createRandom(4);
    const names = ["a", "b", "c", "d", "e", "f"];
    const volatility = (t) => (t < 197 ? 1 : [20, 60, 30][t - 197]);
    const data = Object.fromEntries(
      names.map((name) => [name, Array.from({ length: 200 }, (_, t) => volatility(t) * random.normal())]),
    );
    const model = { variables: names, lags: 1, horizon: 0, historical: false, draws: 400, forecast: { steps: 1 } };
    const result = await bvar(data, { ...model, pandemic: 198, level: 0.999 });
    for (const [k, truth] of [20, 60, 30].entries()) {
      const { lower, upper } = result.parameters.find(({ name }) => name === `volatility${k + 1}`);
      expect([lower < truth, truth < upper, upper < 12 * lower]).toEqual([true, true, true]);
    }
    expect(mean(names.map((_, i) => result.arrays.impact.values[i][i]))).toBeCloseTo(1, 1);
    const [{ lower, upper }] = result.arrays.forecast.bands;
    expect(upper[0][0] - lower[0][0]).toBeGreaterThan(20);
    expect(codes(result)).not.toContain("outliers");
    expect(codes(await bvar(data, model))).toContain("outliers");
  });

  it("refuses a hyperparameter that the prior has not", async () => {
    await expect(bvar(macro, { ...quick, prior: "flat", randomWalk: ["gap"] })).rejects.toThrow(/flat prior has no/);
    await expect(bvar(macro, { ...quick, randomWalk: [], hyperparameters: fixed })).rejects.toThrow(/no random walk/);
  });
});
