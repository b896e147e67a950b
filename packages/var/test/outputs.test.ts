import { mean } from "@shockwise/distributions";
import { describe, expect, it } from "vitest";
import { exampleFrame, expectNear, findTest, range, refusal, simulateVar } from "#testing";
import { longRun, proxy, sign, svar } from "../src";

const frame = await exampleFrame("us_macro_quarterly.csv");
const base = { variables: ["gap", "infl"], lags: 2, horizon: 3, to: "2018Q4", bootstrap: { replications: 20 } };
const sum = (values) => values.reduce((a, b) => a + b, 0);

describe.each(
  [
    {},
    { lags: 0 },
    { lags: "bic" },
    { variables: ["gap"] },
    { deterministic: "none" },
    { deterministic: "const+trend", exogenous: ["gs1", "unrate"] },
    { seasonalDummies: true, from: "1971Q3" },
    { identify: longRun(), bootstrap: { replications: 20, biasCorrection: true } },
    { identify: proxy({ instrument: "growth" }), exogenous: ["gs1"] },
    { identify: sign({ signs: ["++"], models: 20 }), bootstrap: { method: "wild", replications: 20 } },
  ].map((options) => [
    JSON.stringify(options, (key, value) => (key === "plugin" ? undefined : value)),
    { ...base, ...options },
  ]),
)("with %s", async (_, options) => {
  const shockNames = (await svar(frame, options)).arrays.impact.labels.shock;
  const { arrays, sample } = await svar(frame, {
    ...options,
    forecast: { steps: 2 },
    counterfactual: { without: shockNames.slice(0, 1) },
  });
  const last = 235;
  const data = range(sample.observations).map((t) =>
    options.variables.map((name) => frame.columns.get(name)[last + 1 - sample.observations + t]),
  );

  it("the historical decomposition sums to the data", () => {
    expectNear(
      arrays.historical.values.map((rows) => rows.map(sum)),
      data,
      1e-9,
    );
  });

  it("a shock's part of history is its series convolved with the responses", () => {
    const convolved = sum(range(4).map((h) => arrays.irf.values[h][0][0] * arrays.shocks.values[3 - h][0]));
    expectNear(arrays.historical.values[3][0][0], convolved, 1e-10);
  });

  it("the counterfactual is the data less that part", () => {
    const without = arrays.historical.values.map((rows, t) =>
      rows.map((parts, i) => [data[t][i], data[t][i] - parts[0]]),
    );
    expectNear(arrays.counterfactual.values, without, 1e-9);
  });

  it("the first forecast is the coefficients times the next regressors", () => {
    const regressor = (name) => {
      const [column, lag = 0] = name.split(".l");
      const calendar = { const: 1, trend: last + 2, season1: 0.75, season2: -0.25, season3: -0.25 };
      return calendar[name] ?? frame.columns.get(column)[last + 1 - Number(lag)];
    };
    const next = arrays.coefficients.labels.regressor.map(regressor);
    expectNear(
      arrays.forecast.values[0],
      arrays.coefficients.values.map((row) => sum(row.map((value, j) => value * next[j]))),
      1e-10,
    );
  });

  it("the bands are ordered, and shares lie between 0 and 1", () => {
    const [inner, outer] = arrays.fevd.bands.map(({ lower, upper }) => [lower.flat(2), upper.flat(2)]);
    inner[0].forEach((_, i) => {
      const chain = [0, outer[0][i], inner[0][i], inner[1][i], outer[1][i], 1 + 1e-12];
      expect(chain).toEqual(chain.toSorted((a, b) => a - b));
    });
  });
});

it("a counterfactual leaves the dates before it alone", async () => {
  const { arrays } = await svar(frame, {
    ...base,
    lags: 0,
    counterfactual: { without: ["gap"], from: "1961", to: "1961" },
  });
  const changed = arrays.counterfactual.values.flatMap(([[actual, other]], t) => (actual === other ? [] : [t]));
  expect(changed).toEqual([4, 5, 6, 7]);
});

it.each([
  [{ to: undefined, exogenous: ["gs1"], forecast: { steps: 4 } }, /needs "gs1" for 2020Q1 to 2020Q4/],
  [
    { exogenous: ["gs1"], forecast: { steps: 2, exogenous: [{ column: "gs1", values: [1] }] } },
    /1 future value for 2 steps/,
  ],
  [{ counterfactual: { without: ["inf"] } }, /Did you mean "infl"/],
  [{ diagnostics: { chow: ["1961Q1"] } }, /needs 7 rows on each side/],
  [{ lags: "aic", maxLags: 100 }, /largest lag that fits is 77/],
])("refuses %j", async (options, message) => {
  expect(await refusal(svar(frame, { ...base, ...options }))).toMatch(message);
});

it("Kilian's correction removes most of the bias of a persistent autoregression", async () => {
  const slopes = { false: [], true: [] };
  for (const seed of range(150)) {
    let level = 0;
    const y = simulateVar([[1]], 60, seed, (random) => [random.normal()]).y1.map((value, t, all) => {
      level = 0.8 * level + value - 0.5 * (all[t - 1] ?? 0);
      return level;
    });
    for (const biasCorrection of [false, true]) {
      const options = { variables: ["y"], lags: 1, diagnostics: false, bootstrap: { replications: 0, biasCorrection } };
      slopes[biasCorrection].push((await svar({ y }, options)).arrays.coefficients.values[0][0]);
    }
  }
  // Kendall's approximation of the bias is -(1 + 3 * 0.8) / 60.
  expectNear([mean(slopes.false), mean(slopes.true)], [0.8 - 3.4 / 60, 0.8], 0.02);
});

it("the Chow tests tell a change in variance from a change in coefficients", async () => {
  const pValues = async (shocks) => {
    const options = { variables: ["y1"], lags: 1, diagnostics: { chow: [100] }, bootstrap: { replications: 0 } };
    const result = await svar(simulateVar([[1]], 200, 1, shocks), options);
    return ["chow-break-point", "chow-sample-split"].map((name) => findTest(result, name).pValue < 0.01);
  };
  expect(await pValues((random) => [random.normal()])).toEqual([false, false]);
  expect(await pValues((random, t) => [(t < 99 ? 1 : 3) * random.normal()])).toEqual([true, false]);
  expect(await pValues((random, t) => [(t < 99 ? 0 : 2) + random.normal()])).toEqual([true, true]);
});

it("the outlook runs from the last of the data into the forecasts", async () => {
  const { outlook, forecast } = (await svar(frame, { ...base, forecast: { steps: 2 } })).arrays;
  expect(outlook.labels.date.slice(-3)).toEqual(["2018Q4", "2019Q1", "2019Q2"]);
  const last = base.variables.map((name) => frame.columns.get(name).at(-5));
  expect(outlook.values.slice(-3)).toEqual([last, ...forecast.values]);
  expect(outlook.bands[0].upper.slice(-3)).toEqual([last, ...forecast.bands[0].upper]);
});
