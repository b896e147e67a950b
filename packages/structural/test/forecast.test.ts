import { chiSquaredSurvival, createRandom, mean, normalCdf, standardDeviation } from "@shockwise/distributions";
import { fromRows, solve, toRows } from "@shockwise/linalg";
import { proxy, svar } from "@shockwise/var";
import { describe, expect, it } from "vitest";
import { expectNear, findTest, range, refusal, simulateVar, warningCodes } from "#testing";
import { analysePosterior, frame, noBands, sum, us, withBands } from "./support";

const steps = 6;
const fit = (forecast, more) => svar(frame, { ...us, ...noBands, forecast: { steps, ...forecast }, ...more });
const dot = (a, b) => sum(a.map((value, k) => value * b[k]));
const conditions = [
  { variable: "gs1", values: [2, 2, null, 3] },
  { variable: "infl", values: [null, null, null, null, 2] },
];

it("a forecast has its dates, and a band at the level and at each of bands", async () => {
  const { forecast } = (await fit({ steps: 2 }, { bands: [0.5, 0.95] })).arrays;
  expect([forecast.dates, forecast.bands.map(({ level }) => level)]).toEqual([
    ["2020Q1", "2020Q2"],
    [0.95, 0.5],
  ]);
  expectNear((forecast.bands[1].upper[1][0] - forecast.values[1][0]) / forecast.stdErrors[1][0], 0.6744897502, 1e-9);
});

describe.each([
  ["all shocks", conditions, undefined],
  ["two shocks", conditions, ["infl", "gs1"]],
  ["one shock", conditions.slice(0, 1), ["gs1"]],
])("a scenario driven by %s", async (_, paths, shocks) => {
  const result = await fit({ conditions: paths, shocks, annualGrowth: ["gap"] });
  const { irf, forecast, scenario, scenarioShocks, scenarioAnnualGrowth } = result.arrays;
  const drives = (cell) => !shocks || shocks.includes(us.variables[cell % 3]);
  const effects = (step, i) =>
    range(3 * steps).map((cell) => irf.values[step - Math.floor(cell / 3)]?.[i][cell % 3] ?? 0);
  const wanted = paths.flatMap(({ variable, values }) =>
    values.flatMap((value, step) => (value === null ? [] : [{ step, i: us.variables.indexOf(variable), value }])),
  );
  const rows = wanted.map(({ step, i }) => effects(step, i));
  const own = rows.map((row) => row.map((effect, cell) => effect * drives(cell)));
  /** The least change in the driving shocks after which `free` meets the conditions. */
  function corrected(free) {
    const gaps = wanted.map(({ step, i, value }, k) => [value - forecast.values[step][i] - dot(rows[k], free)]);
    const multipliers = toRows(solve(fromRows(own.map((a) => own.map((b) => dot(a, b)))), fromRows(gaps))).flat();
    return free.map(
      (shock, cell) =>
        shock +
        dot(
          multipliers,
          own.map((row) => row[cell]),
        ),
    );
  }
  const expected = corrected(range(3 * steps).map(() => 0));

  it("has the smallest shocks that meet all conditions at once", () => {
    expectNear(scenarioShocks.values.flat(), expected, 1e-9);
    expectNear(
      scenario.values,
      forecast.values.map((row, step) => row.map((value, i) => value + dot(effects(step, i), expected))),
      1e-9,
    );
    const { statistic, pValue } = findTest(result, "scenario-plausibility");
    expectNear([statistic, pValue], [dot(expected, expected), chiSquaredSurvival(statistic, wanted.length)], 1e-9);
  });

  it("has the spread of simulated futures that are made to meet them", () => {
    const random = createRandom(1);
    const futures = range(4000).map(() => corrected(range(3 * steps).map(() => random.normal())));
    const spread = (weights) => standardDeviation(futures.map((future) => dot(weights, future)));
    for (const [step, i] of [
      [2, 2],
      [5, 0],
      [1, 1],
    ])
      expectNear(scenario.stdErrors[step][i] / spread(effects(step, i)), 1, 0.04);
    const [line, , upper] = withBands(scenarioAnnualGrowth, 20 + 5, 0, 1);
    const overAYear = effects(5, 0).map((effect, cell) => effect - effects(1, 0)[cell]);
    expectNear((upper - line) / 1.959964 / spread(overAYear), 1, 0.04);
    expect(withBands(scenario, 3, 2)).toEqual(range(7).map(() => 3));
  });
});

it("a scenario by all shocks does not depend on how they are identified", async () => {
  const [all, one] = [
    await fit({ conditions }),
    await fit({ conditions }, { identify: proxy({ instrument: "fedfunds" }) }),
  ];
  expectNear(one.arrays.scenario.values, all.arrays.scenario.values, 1e-9);
  expectNear(one.arrays.scenario.stdErrors, all.arrays.scenario.stdErrors, 1e-7);
});

it("a scenario that follows the forecast needs no shock, and a wild one is warned of", async () => {
  const values = (await fit({})).arrays.forecast.values.map((row) => row[2]);
  const [calm, wild] = await Promise.all(
    [values, [9]].map((path) => fit({ conditions: [{ variable: "gs1", values: path }] })),
  );
  expectNear(calm.statistics.largestScenarioShock, 0, 1e-9);
  expect([calm, wild].map((result) => warningCodes(result).includes("unusual-scenario"))).toEqual([false, true]);
});

it.each([
  ["log", (y) => y[4] - y[0]],
  ["change", (y) => sum(y.slice(1))],
  ["annual-rate", (y) => mean(y.slice(1))],
])("annual growth of a %s runs from the data into the forecast", async (of, growth) => {
  const { outlook, annualGrowth } = (await fit({ annualGrowth: [{ variable: "infl", of }] })).arrays;
  const path = outlook.values.map((row) => row[1]);
  expect(annualGrowth.labels.date).toEqual(outlook.labels.date);
  expectNear(
    annualGrowth.values.slice(4).flat(),
    path.slice(4).map((_, t) => growth(path.slice(t, t + 5))),
    1e-10,
  );
});

it.each([
  [{ conditions: [{ variable: "gap", values: [1] }], shocks: ["gs1"] }, /"gs1" cannot move "gap" at 2020Q1/],
  [
    { conditions: ["gs1", "infl"].map((variable) => ({ variable, values: [1] })), shocks: ["infl"] },
    /"infl" at 2020Q1 as well as on "gs1" at 2020Q1/,
  ],
  [
    {
      conditions: [
        { variable: "gap", values: [null, 1] },
        { variable: "infl", values: [null, 1] },
      ],
      shocks: ["gs1"],
    },
    /"infl" at 2020Q2 as well as on "gap" at 2020Q2/,
  ],
  [{ conditions: [{ variable: "gs1", values: range(7) }] }, /7 values for 6 steps/],
  [{ conditions: [conditions[0], conditions[0]] }, /two conditions on "gs1" at 2020Q1/],
  [{ shocks: ["gs1"] }, /no condition/],
  [{ conditions, shocks: ["rate"] }, /no shock "rate"/],
])("refuses %j", async (forecast, message) => {
  expect(await refusal(fit(forecast))).toMatch(message);
});

describe("a posterior", () => {
  const data = simulateVar(
    [
      [1, 0],
      [0, 1],
    ],
    40,
    2,
    (random) => [random.normal(), random.normal()],
  );
  const last = data.y1.at(-1);
  const drawOf = (slope, effect, ahead) => ({
    coefficients: [
      [slope, 0],
      [0, 0],
    ],
    impact: [
      [1, 0],
      [effect, 1],
    ],
    ahead,
  });

  it("forecasts by the mixture of its draws, each with its own variances", async () => {
    const draws = [drawOf(3, 0, [[1, 1]]), drawOf(-3, 0, [[9, 1]])];
    const { forecast } = (await analysePosterior(data, draws, { forecast: { steps: 1 } })).arrays;
    const cdf = (x) => (normalCdf(x - 3 * last) + normalCdf((x + 3 * last) / 3)) / 2;
    expectNear(withBands(forecast, 0, 0).map(cdf), [0.5, 0.025, 0.975, 0.16, 0.84], 0.003);
  });

  it("has parameter uncertainty in a scenario's bands", async () => {
    const forecast = { steps: 1, conditions: [{ variable: "y1", values: [4] }] };
    const { scenario } = (await analysePosterior(data, [drawOf(0, 1), drawOf(0, -0.5)], { forecast })).arrays;
    const cdf = (x) => (normalCdf(x - 4) + normalCdf(x + 2)) / 2;
    expectNear(withBands(scenario, 0, 1).slice(1).map(cdf), [0.025, 0.975, 0.16, 0.84], 0.003);
  });
});
