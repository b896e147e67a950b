import { assembleResult, labelledArray, mostResultNumbers } from "@shockwise/core";
import { createRandom, quantiles } from "@shockwise/distributions";
import { proxy, svar } from "@shockwise/var";
import { describe, expect, it } from "vitest";
import { expectNear, range, refusal, simulateVar, warningCodes } from "#testing";
import { analysePosterior, frame, noBands, savedDraws, sum, us, withBands } from "./support";

const dates = range(frame.rows).map((t) => `${1960 + (t >> 2)}Q${(t % 4) + 1}`);
const observed = (t, lags = us.lags) => us.variables.map((name) => frame.columns.get(name)[t + lags]);

describe("a posterior's history", async () => {
  // Long enough for the draws to walk through it in several stretches.
  const data = simulateVar(
    [
      [1, 0],
      [0.5, 1],
    ],
    1500,
    3,
    (random) => [random.normal(), random.normal()],
  );
  const random = createRandom(5);
  const draws = range(199).map(() => ({
    coefficients: [
      [0.5 + 0.1 * random.normal(), 0],
      [0, 0.5],
    ],
    impact: [
      [1, 0],
      [0.5 + 0.2 * random.normal(), 1],
    ],
  }));
  const options = { historical: { bands: true }, counterfactual: { without: ["y1"] }, bands: [0.9] };
  const { arrays } = await analysePosterior(data, draws, options);
  const firstShock = ({ coefficients }, t) => data.y1[t + 1] - coefficients[0][0] * data.y1[t];
  const partOfFirst = (t) =>
    Float64Array.from(draws, (draw) =>
      sum(range(60).map((h) => 0.5 ** h * draw.impact[1][0] * firstShock(draw, t - h))),
    );
  /** Of 199 draws, 90% lie between the tenth smallest and the tenth largest. */
  const summary = (values) => [...quantiles(values, [0.5, 9 / 198, 189 / 198])];

  it.each([100, 1030, 1498])("has the median and band of the draws' own decompositions at row %i", (t) => {
    expectNear(withBands(arrays.historical, t, 1, 0), summary(partOfFirst(t)), 1e-9);
    expectNear(
      withBands(arrays.counterfactual, t, 1, 1),
      summary(partOfFirst(t).map((part) => data.y2[t + 1] - part)),
      1e-9,
    );
    expectNear(arrays.shocks.values[t][0], sum(draws.map((draw) => firstShock(draw, t))) / 199, 1e-10);
  });

  it("sums to the data, with a component that says what the medians leave", () => {
    expect(arrays.historical.labels.component.at(-1)).toBe("left over by the medians");
    expectNear(
      arrays.historical.values.map(([, parts]) => sum(parts)),
      data.y2.slice(1),
      1e-10,
    );
  });
});

it("a replication's history is that of the observed data under its parameters", async () => {
  const bootstrap = { replications: 19, interval: "percentile" };
  const options = { variables: ["gap"], lags: 1, bootstrap, bands: [0.9], historical: { bands: true } };
  const { result, columns } = await savedDraws((settings) => svar(frame, options, settings), false);
  const [first, second] = frame.columns.get("gap");
  const residuals = columns["coefficients[gap,const]"].map(
    (mean, r) => second - mean - columns["coefficients[gap,gap.l1]"][r] * first,
  );
  expectNear(
    withBands(result.arrays.historical, 0, 0, 0).slice(1),
    [Math.min(...residuals), Math.max(...residuals)],
    1e-10,
  );
});

it("part of a decomposition is the same part of the whole", async () => {
  const whole = (await svar(frame, { ...us, ...noBands })).arrays.historical;
  const historical = { variables: ["gs1"], from: "1980", to: "1980Q3" };
  const part = (await svar(frame, { ...us, ...noBands, historical })).arrays.historical;
  const first = whole.labels.date.indexOf("1980Q1");
  expectNear(
    part.values,
    whole.values.slice(first, first + 3).map((rows) => [rows[2]]),
    1e-12,
  );
  expect((await svar(frame, { ...us, ...noBands, historical: false })).arrays.historical).toBeUndefined();
});

describe("an array that a result file cannot hold", () => {
  it("is not computed, and the warning says how to get part of it", async () => {
    const random = createRandom(1);
    const variables = range(30).map((j) => `y${j}`);
    const data = Object.fromEntries(variables.map((name) => [name, range(1300).map(() => random.normal())]));
    const wishes = {
      historical: { bands: true },
      bands: range(9).map((k) => 0.1 + k / 10),
      horizon: 0,
      diagnostics: false,
    };
    const { arrays, warnings } = await svar(data, { variables, lags: 0, ...noBands, ...wishes });
    expect([arrays.historical, arrays.shocks.values.length]).toEqual([undefined, 1300]);
    expect(warnings.find(({ code }) => code === "array-left-out").remedy).toMatch(/historical.variables/);
  });

  it("is left out of any result, the largest first", () => {
    const small = labelledArray({ row: [1] }, [1]);
    const huge = { dims: ["a", "b"], labels: { a: range(mostResultNumbers / 4000), b: range(4001) }, values: [] };
    const result = assembleResult(
      { estimator: "any", options: {}, provenance: { packages: {} } },
      { arrays: { small, huge } },
    );
    expect([Object.keys(result.arrays), warningCodes(result)]).toEqual([["small"], ["array-left-out"]]);
  });
});

describe("exclude", () => {
  const left = ["1980Q2", "1980Q3", "2008Q4"];
  const exclude = ["1980Q2:1980Q3", { from: "2008Q4" }];
  const dummies = Object.fromEntries(left.map((date) => [`d${date}`, dates.map((other) => Number(other === date))]));
  const withDummies = { date: dates, ...Object.fromEntries(frame.columns), ...dummies };

  it("equals a dummy for each date", async () => {
    const { arrays, sample } = await svar(frame, { ...us, ...noBands, exclude });
    const expected = (await svar(withDummies, { ...us, ...noBands, exogenous: Object.keys(dummies) })).arrays;
    for (const name of ["irf", "fevd", "shocks"]) expectNear(arrays[name].values, expected[name].values, 1e-9);
    expectNear(
      arrays.historical.values.map((rows) => rows.map((parts) => parts[3])),
      expected.historical.values.map((rows) => rows.map((parts) => sum(parts.slice(3, 6)))),
      1e-9,
    );
    expect(sample.observations).toBe(frame.rows - us.lags - 3);
  });

  it("leaves a decomposition that sums to the data when only one shock is identified", async () => {
    const { historical } = (
      await svar(frame, { ...us, ...noBands, exclude, identify: proxy({ instrument: "growth" }) })
    ).arrays;
    expectNear(
      historical.values.map((rows) => rows.map(sum)),
      historical.values.map((_, t) => observed(t)),
      1e-9,
    );
  });

  it("keeps an outlier out of the bootstrap and the choice of lags, once it is out of the lags too", async () => {
    const clean = simulateVar([[1]], 300, 4, (random) => [random.normal()]);
    const spoilt = { y1: clean.y1.with(150, 500) };
    const options = {
      variables: ["y1"],
      lags: "bic",
      maxLags: 2,
      bootstrap: { replications: 400 },
      diagnostics: false,
    };
    const [a, b] = [await svar(clean, options), await svar(spoilt, { ...options, exclude: [{ from: 151, to: 170 }] })];
    expect(b.statistics.lags).toBe(1);
    expectNear(b.arrays.impact.stdErrors[0][0] / a.arrays.impact.stdErrors[0][0], 1, 0.2);
  });

  it("says when it excludes nothing, and refuses dates in the wrong order", async () => {
    expect(warningCodes(await svar(frame, { ...us, ...noBands, exclude: ["2020"] }))).toContain("nothing-excluded");
    expect(await refusal(svar(frame, { ...us, exclude: ["1981:1980"] }))).toMatch(/end before they start/);
    expect(await refusal(svar(frame, { ...us, exclude: ["1961:2019"] }))).toMatch(/has 4 that are not excluded/);
  });
});
