import { compareResults, isInputError } from "@shockwise/core";
import { describe, expect, it } from "vitest";
import { memoryCheckpoints, refusal, warningCodes } from "#testing";
import { fitMarkovSvar, fitMarkovSvarGrid, type MarkovSvarOptions } from "../src";
import { flat, macroData, simulateSeries } from "./support";

const quick = { lags: 1, draws: 300, burnIn: 150, chains: 2, horizon: 4 };
const impact = [
  [1, 0.5],
  [-0.4, 1],
];
const largestGap = (a: number[], b: number[]) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));

describe("a fit to simulated Markov regimes", async () => {
  const { data, variables, regime } = simulateSeries(1, impact, [4, 1.2], 1000);
  const result = await fitMarkovSvar(data, { ...quick, variables, chains: 4, forecast: { steps: 2 } });

  it("recovers the impact, the variances and the regimes, in one order across chains", () => {
    expect(result.verdict?.status).toBe("identified");
    expect(warningCodes(result)).toEqual([]);
    expect(largestGap(flat(result, "impact"), impact.flat())).toBeLessThan(0.12);
    expect(largestGap(flat(result, "relativeVariance").map(Math.log), [1, 1, 16, 1.44].map(Math.log))).toBeLessThan(
      0.25,
    );
    expect(largestGap(flat(result, "transition"), [0.97, 0.03, 0.03, 0.97])).toBeLessThan(0.02);
    const probabilities = flat(result, "regimeProbability");
    expect(regime.slice(1).filter((m, t) => probabilities[2 * t + m] > 0.5).length).toBeGreaterThan(940);
  });

  it("gives responses and shares by regime, and with a unit diagonal", () => {
    expect(
      largestGap(
        flat(result, "irf").slice(4, 8),
        impact.flat().map((value) => value / 2),
      ),
    ).toBeLessThan(0.1);
    expect(largestGap(flat(result, "irfByRegime").slice(20, 24), [4, 0.6, -1.6, 1.2])).toBeLessThan(0.3);
    expect(largestGap(flat(result, "fevdByRegime").slice(16, 20), [0.978, 0.022, 0.64, 0.36])).toBeLessThan(0.08);
    expect(
      largestGap(
        flat(result, "unitDiagonalIrf").slice(0, 4),
        impact.flat().map((value) => value / 1.2),
      ),
    ).toBeLessThan(0.08);
  });

  it("decomposes the data exactly", () => {
    const sums = (result.arrays.historical.values as number[][][]).map((date) => date[1].reduce((a, b) => a + b));
    expect(largestGap(sums, (data as Record<string, number[]>).y2.slice(1))).toBeLessThan(1e-9);
  });
});

it("forecasts with the variance of the last known regime", async () => {
  const { data, variables, regime } = simulateSeries(2, impact, [4, 1.2], 1500);
  const to = regime.lastIndexOf(1) + 1;
  const result = await fitMarkovSvar(data, { ...quick, variables, to, regimeColumn: "regime", forecast: { steps: 2 } });
  const [{ lower, upper }] = (result.arrays.forecast.bands ?? []) as { lower: number[][]; upper: number[][] }[];
  const deviation = Math.sqrt(16 + 0.36);
  expect((upper[0][0] - lower[0][0]) / (3.92 * deviation)).toBeCloseTo(1, 1);
  expect((upper[1][0] - lower[1][0]) / (3.92 * deviation * Math.sqrt(1.25))).toBeCloseTo(1, 1);
  expect(Math.abs(flat(result, "forecast")[0] - 0.5 * (data as Record<string, number[]>).y1[to - 1])).toBeLessThan(0.4);
});

describe("the verdict", () => {
  const { data, variables } = simulateSeries(3, impact, [3, 3], 400);

  it("is weak when variances move in proportion, unless zeros make up for it", async () => {
    const claims = [
      { name: "both rise", responses: variables.map((variable) => ({ shock: "s", variable, sign: "+" as const })) },
    ];
    const free = await fitMarkovSvar(data, { ...quick, variables, claims });
    expect(free.verdict?.summary).toContain('"y1" and "y2"');
    expect(free.verdict?.shocks).toEqual(["y1", "y2"]);
    expect(warningCodes(free)).toEqual(expect.arrayContaining(["weak-identification", "claim-not-judged"]));
    expect((await fitMarkovSvar(data, { ...quick, variables, restrictions: "recursive" })).verdict?.status).toBe(
      "assumed",
    );
  });

  it("owns up to zeros that the variances make needless", async () => {
    const apart = simulateSeries(
      2,
      [
        [1, 0.5],
        [-0.4, 1],
      ],
      [4, 1],
      400,
    ).data;
    const options = { ...quick, variables, regimeColumn: "regime" };
    expect((await fitMarkovSvar(apart, { ...options, restrictions: "recursive" })).verdict?.summary).toContain(
      "untested",
    );
    expect((await fitMarkovSvar(apart, options)).verdict?.summary).toMatch(/identifies A0\.$/);
  });

  it("comes with a warning of a nearly empty regime", async () => {
    expect(warningCodes(await fitMarkovSvar(data, { ...quick, variables, breaks: [398] }))).toContain("empty-regime");
  });
});

it("warns when the prior on the constant fakes a unit root, and its remedy works", async () => {
  const { data, variables } = simulateSeries(4, [[1]], [1], 300);
  const shifted = { y1: data.y1.map((value) => value + 1000) };
  const options = { ...quick, variables, regimes: 1 };
  const strained = await fitMarkovSvar(shifted, options);
  expect(flat(strained, "coefficients")[0]).toBeGreaterThan(0.9);
  expect(warningCodes(strained)).toContain("prior-conflict");
  const freed = await fitMarkovSvar(shifted, { ...options, hyperparameters: { exogenousTightness: 1e4 } });
  expect(Math.abs(flat(freed, "coefficients")[0] - 0.5)).toBeLessThan(0.1);
  expect(warningCodes(freed)).not.toContain("prior-conflict");
});

it("does not depend on units under the default prior", async () => {
  const data = macroData();
  const options = {
    ...quick,
    variables: ["gap", "infl"],
    exogenous: ["unrate"],
    breaks: ["1984Q1"],
    marginalDensity: true,
  };
  const times = (name: string, unit: number) => Array.from(data[name], (value) => unit * Number(value));
  const base = await fitMarkovSvar(data, options);
  const scaled = await fitMarkovSvar({ ...data, gap: times("gap", 1024), unrate: times("unrate", 1 / 64) }, options);
  expect(
    largestGap(
      flat(scaled, "impact").map((value, cell) => (cell < 2 ? value / 1024 : value)),
      flat(base, "impact"),
    ),
  ).toBeLessThan(1e-8);
  expect(Number(scaled.statistics.logMarginalDensity) + 239 * Math.log(1024)).toBeCloseTo(
    Number(base.statistics.logMarginalDensity),
    6,
  );
});

it("works with one variable and no regressors", async () => {
  const { data } = simulateSeries(4, [[1]], [5], 300);
  const result = await fitMarkovSvar(data, {
    ...quick,
    variables: ["y1"],
    lags: 0,
    deterministic: "none",
    marginalDensity: true,
    forecast: { steps: 1 },
  });
  expect(Math.abs(Math.log(flat(result, "relativeVariance")[1] / 25))).toBeLessThan(0.5);
  expect(warningCodes(result)).not.toContain("not-finite");
});

it("extends a checkpoint to the numbers of an unbroken run, if the same data and model are given", async () => {
  const checkpoints = memoryCheckpoints();
  const options = { ...quick, variables: ["gap", "infl"], exogenous: ["unrate"], regimes: 3 };
  const resume = (changes, columns = {}) =>
    fitMarkovSvar({ ...macroData(), ...columns }, { ...options, ...changes }, { checkpoints });
  await resume({ draws: 37, horizon: 1, shockNames: ["a", "b"] }, { fedfunds: macroData().gap });
  expect(await resume({})).toEqual(await fitMarkovSvar(macroData(), options));
  expect(await refusal(resume({ prior: "published" }))).toMatch(/"prior" set to "scaled"/);
  expect(await refusal(resume({}, { unrate: macroData().fedfunds }))).toMatch(/column "unrate"/);
});

describe("comparisons", () => {
  const { data, variables } = simulateSeries(
    5,
    [
      [1, 0],
      [0.8, 1],
    ],
    [3, 1],
    400,
  );

  it("pick the true pattern and volatility from a grid", async () => {
    const { horizon: _, ...settings } = quick;
    const result = await fitMarkovSvarGrid(data, {
      ...settings,
      variables,
      patterns: [
        { name: "true", restrictions: "recursive" },
        { name: "reversed", restrictions: { order: ["y2", "y1"] } },
      ],
      volatilities: [{ regimeColumn: "regime" }, { regimes: 1 }],
    });
    expect(result.arrays.ranking.labels.model[0]).toBe("true, 2 known regimes");
    expect(flat(result, "probabilityByRestrictions")[0]).toBeGreaterThan(0.99);
    // With one regime the two orders have the same likelihood.
    const [, , first, second] = flat(result, "logMarginalDensity");
    expect(Math.abs(first - second)).toBeLessThan(0.3);
  });

  it("accept fits that list the same variables in another order", async () => {
    const fitIn = async (order: string[]) => ({
      name: order.join(),
      result: await fitMarkovSvar(data, {
        ...quick,
        variables: order,
        regimeColumn: "regime",
        restrictions: "recursive",
        marginalDensity: true,
      }),
    });
    expect(compareResults([await fitIn(["y2", "y1"]), await fitIn(variables)]).arrays.ranking.labels.model).toEqual([
      "y1,y2",
      "y2,y1",
    ]);
  });
});

it.each<[Partial<MarkovSvarOptions>, string]>([
  [
    {
      restrictions: [
        [1, 0, 0],
        [1, 0, 0],
        [1, 1, 1],
      ],
    },
    'singular: rows 1, 2 are free only in "gap"',
  ],
  [
    {
      restrictions: [
        [1, 0],
        [1, 1],
      ],
    },
    "must be 3 x 3",
  ],
  [{ restrictions: { order: ["gap", "gap", "infl"] } }, "each variable once"],
  [{ breaks: ["1950Q1"] }, "outside the sample"],
  [{ breaks: ["1990Q1", "1980Q1"] }, "leaves regime 2 with no dates"],
  [{ breaks: ["1990Q1"], regimes: 3 }, "gives 2 regimes"],
  [{ breaks: ["1990Q1"], volatility: "markov" }, "does not apply"],
  [{ volatility: "breaks" }, "needs to know the regimes"],
  [{ regimeColumn: "m1" }, "different values"],
  [
    {
      transitions: [
        [1, 0],
        [1, 1],
      ],
    },
    "regime 2 cannot be reached",
  ],
  [{ regimes: 9 }, "at most 8"],
  [{ draws: 1e7 }, "GB"],
])("refuses %j", async (options, words) => {
  const error = await fitMarkovSvar(macroData(), { ...quick, variables: ["gap", "infl", "gs1"], ...options }).catch(
    (thrown) => thrown,
  );
  expect(isInputError(error) && error.message).toContain(words);
});

it("resumes its checkpoint from a result's own options", async () => {
  const checkpoints = memoryCheckpoints();
  const first = await fitMarkovSvar(
    macroData(),
    { variables: ["gap", "infl"], lags: 1, draws: 30, burnIn: 10, chains: 1 },
    { checkpoints },
  );
  expect(first.posteriorMedians).toBe(true);
  expect((await fitMarkovSvar(macroData(), first.options, { checkpoints })).parameters).toEqual(first.parameters);
});

it("gives an excluded date a regime and no likelihood", async () => {
  const { data, variables } = simulateSeries(
    3,
    [
      [1, 0.5],
      [-0.4, 1],
    ],
    [1, 4],
    200,
  );
  const options = {
    variables,
    lags: 1,
    draws: 50,
    burnIn: 20,
    chains: 1,
    marginalDensity: true,
    exclude: [{ from: 101, to: 102 }],
  };
  const plain = await fitMarkovSvar(data, options);
  const spoilt = await fitMarkovSvar({ ...data, y1: data.y1.with(100, 500) }, options);
  expect(spoilt.parameters).toEqual(plain.parameters);
  expect(spoilt.statistics.logMarginalDensity).toBe(plain.statistics.logMarginalDensity);
  expect(plain.arrays.regimeProbability.values).toHaveLength(199);
});
