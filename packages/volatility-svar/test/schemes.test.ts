import { createRandom, drawStudentT, mean } from "@shockwise/distributions";
import { fromRows } from "@shockwise/linalg";
import { unitBasis } from "@shockwise/linalg/internal";
import { gradientError } from "@shockwise/optimize";
import { fitReducedForm, lagSample, selectVarSeries } from "@shockwise/structural";
import { describe, expect, it } from "vitest";
import { amari, exampleFrame, expectNear, findTest, range, refusal, simulateVar } from "#testing";
import { garch, svar, varianceBreak, varianceTransition } from "../src";
import { poseProblem } from "../src/likelihood/maximise";
import { standardise } from "../src/likelihood/standardised";
import { breakModel } from "../src/models/breaks";
import { garchModel } from "../src/models/garch";
import { transitionModel } from "../src/models/transition";
import { transitionVariable } from "../src/schemes/transition-variable";
import reference from "./reference/svars.json";

const frame = await exampleFrame("us_macro_quarterly.csv");
const us = {
  variables: ["gap", "infl", "gs1"],
  lags: 2,
  horizon: 2,
  diagnostics: false,
  bootstrap: { replications: 0 },
};
const pair = { ...us, variables: ["y1", "y2"], lags: 1 };
const mixing = [
  [1, 0.6],
  [-0.5, 1],
];
const estimates = ({ parameters }) => parameters.map(({ estimate }) => estimate);

const breaking = (at, sds) => (random, t) => sds.map((sd) => (t < at ? 1 : sd) * random.normal());
const gliding = (middle) => (random, t) =>
  [9, 0.25].map((end) => Math.sqrt(1 + (end - 1) / (1 + Math.exp(-0.05 * (t - middle)))) * random.normal());
function clustering(coefficients) {
  const variances = [1, 1];
  return (random) =>
    coefficients.map(([arch, persistence], j) => {
      const shock = Math.sqrt(variances[j]) * random.normal();
      variances[j] = 1 - arch - persistence + arch * shock ** 2 + persistence * variances[j];
      return shock;
    });
}

describe("gradients equal finite differences", () => {
  const model = fitReducedForm(lagSample(selectVarSeries(frame, us), 2));
  const { residuals } = standardise(model);
  const columns = unitBasis(model.regressors).basis;
  it.each([
    ["breaks", breakModel(columns, residuals, [0, 70, 130, 238])],
    ["a transition", transitionModel(columns, residuals, transitionVariable(model, { speed: 0.2 }), 1)],
    ["GARCH", garchModel(residuals, { maxPersistence: 0.98, starts: 1 }, createRandom(1))],
  ])("for %s, with and without zeros", (_, variances) => {
    for (const free of [
      undefined,
      fromRows([
        [1, 0, 1],
        [1, 1, 0],
        [1, 1, 1],
      ]),
    ]) {
      const { objective, start } = poseProblem(variances, residuals.rows, variances.starts()[0], free);
      expect(
        gradientError(
          objective,
          start.map((value, p) => value + 0.02 * Math.sin(p)),
        ),
      ).toBeLessThan(1e-5);
    }
  });
});

describe("against R's svars", () => {
  it("a variance break has the same maximum", async () => {
    const result = await svar(frame, { ...us, identify: varianceBreak({ breaks: ["1984Q1"] }) });
    const expected = reference.varianceBreak;
    expectNear(result.statistics.structuralLogLikelihood, expected.logLikelihood, 1e-8);
    expect(amari(expected.impact, result.arrays.impact.values)).toBeLessThan(1e-4);
    expectNear(estimates(result).toSorted(), expected.relativeVariance.toSorted(), 1e-4);
  });

  it("a fixed transition has a maximum at least as high, close by", async () => {
    const result = await svar(frame, {
      ...us,
      identify: varianceTransition({ location: "1984Q1", speed: Math.exp(-1) }),
    });
    const gain = result.statistics.structuralLogLikelihood - reference.transition.logLikelihood;
    expect(gain).toBeGreaterThan(-1e-6);
    expect(gain).toBeLessThan(0.05);
    expect(amari(reference.transition.impact, result.arrays.impact.values)).toBeLessThan(0.02);
  });
});

describe("on simulated data", () => {
  it("three regimes give their variances, and responses that scale with them", async () => {
    const sds = [
      [1, 1],
      [3, 1],
      [0.5, 2],
    ];
    const data = simulateVar(mixing, 9000, 1, (random, t) =>
      sds[Math.floor(t / 3000)].map((sd) => sd * random.normal()),
    );
    const { arrays } = await svar(data, { ...pair, identify: varianceBreak({ breaks: [6001, 3001] }) });
    expectNear(arrays.impact.values, mixing, 0.05);
    expectNear(
      arrays.relativeVariance.values,
      [
        [1, 1],
        [9, 1],
        [0.25, 4],
      ],
      0.1,
    );
    expectNear(
      arrays.irfByRegime.values[1][1],
      [
        [1.5, 0.3],
        [-0.75, 0.5],
      ],
      0.07,
    );
    expectNear(arrays.fevdByRegime.values[1][0][0], [9 / 9.36, 0.36 / 9.36], 0.02);
  });

  it("a transition in time gives its midpoint and speed", async () => {
    const results = await Promise.all(
      range(6).map((seed) =>
        svar(simulateVar(mixing, 2000, seed, gliding(800)), { ...pair, identify: varianceTransition() }),
      ),
    );
    const meanImpact = mixing.map((row, i) =>
      row.map((_, j) => mean(results.map(({ arrays }) => arrays.impact.values[i][j]))),
    );
    expectNear(meanImpact, mixing, 0.05);
    const errors = results.flatMap(({ parameters }) =>
      parameters.map(({ estimate, stdError }, p) => (estimate - [9, 0.25, 800, 0.05][p]) / stdError),
    );
    expectNear(Math.sqrt(mean(errors.map((error) => error ** 2))), 1, 0.4);
  });

  it("a transition in another column gives its threshold", async () => {
    const z = range(1500).map((t) => 100 + 200 * Math.sin(t));
    const data = { ...simulateVar(mixing, 1500, 1, (random, t) => gliding(150)(random, z[t])), z };
    const result = await svar(data, { ...pair, identify: varianceTransition({ transition: "z" }) });
    expectNear(result.arrays.impact.values, mixing, 0.1);
    expectNear(estimates(result)[2], 150, 0.1);
  });

  it("GARCH gives its coefficients", async () => {
    const result = await svar(
      simulateVar(
        mixing,
        6000,
        1,
        clustering([
          [0.3, 0.4],
          [0.1, 0.85],
        ]),
      ),
      { ...pair, identify: garch({ starts: 4 }) },
    );
    expectNear(result.arrays.impact.values, mixing, 0.1);
    expectNear(estimates(result), [0.3, 0.4, 0.1, 0.85], 0.07);
  });

  it("the test of zeros accepts true ones and rejects false ones", async () => {
    const data = simulateVar(
      [
        [1, 0],
        [-0.5, 1],
      ],
      1000,
      1,
      breaking(500, [3, 1]),
    );
    const pValue = async (restrictions) =>
      findTest(
        await svar(data, { ...pair, identify: varianceBreak({ breaks: [501], restrictions }) }),
        "over-identification",
      ).pValue;
    expect(await pValue("recursive")).toBeGreaterThan(0.05);
    expect(
      await pValue([
        [0, 1],
        [1, 1],
      ]),
    ).toBeCloseTo(await pValue("recursive"), 6);
    expect(
      await pValue([
        [1, 1],
        [0, 1],
      ]),
    ).toBeLessThan(1e-4);
  });
});

describe.each([
  [
    "variance-break",
    varianceBreak({ breaks: [151] }),
    () => breaking(150, [3, 1]),
    varianceBreak({ breaks: ["1984Q1"] }),
  ],
  ["variance-transition", varianceTransition(), () => gliding(150), varianceTransition()],
  [
    "garch",
    garch({ starts: 3 }),
    () =>
      clustering([
        [0.4, 0.5],
        [0.3, 0.6],
      ]),
    garch(),
  ],
])("%s", (_, identify, strong, onUsData) => {
  async function warningRate(count, shocksOf) {
    const weak = [];
    for (const seed of range(count)) {
      weak.push(
        Number(
          (await svar(simulateVar(mixing, 300, seed, shocksOf()), { ...pair, identify, seed })).verdict.status ===
            "weak",
        ),
      );
    }
    return mean(weak);
  }

  it("warns when fat-tailed shocks change variance together, and not when they are identified", async () => {
    const together = (random, t) => [0, 1].map(() => (t < 150 ? 1 : 2) * drawStudentT(random, 8));
    expect(await warningRate(40, () => together)).toBeGreaterThanOrEqual(0.85);
    expect(await warningRate(20, strong)).toBeLessThanOrEqual(0.1);
  });

  it("has a bootstrap that keeps the shocks identified", async () => {
    const { arrays, statistics } = await svar(simulateVar(mixing, 300, 2, strong()), {
      ...pair,
      identify,
      bootstrap: { replications: 60 },
    });
    const [{ lower, upper }] = arrays.fevd.bands;
    // Without the volatility, a rotation would be arbitrary and a share's 68% band about 0.6 wide.
    expect(upper[0][0][0] - lower[0][0][0]).toBeLessThan(0.35);
    expect(statistics.failedReplications).toBe(0);
  });

  it("is the same in any units and column order, and its history sums to the data", async () => {
    const columns = new Map([...frame.columns, ["infl", frame.columns.get("infl").map((value) => value * 1e6)]]);
    const { arrays } = await svar(frame, { ...us, identify: onUsData });
    const other = await svar({ ...frame, columns }, { ...us, identify: onUsData, variables: ["gs1", "gap", "infl"] });
    const back = [1, 2, 0].map((i) => [1, 2, 0].map((j) => other.arrays.irf.values[2][i][j] / (i === 2 ? 1e6 : 1)));
    expectNear(back, arrays.irf.values[2], 1e-3);
    expectNear(
      arrays.historical.values.map(([parts]) => parts.reduce((a, b) => a + b)),
      frame.columns.get("gap").subarray(2),
      1e-9,
    );
  });

  it.each([{ variables: ["gap"] }, { lags: 0, deterministic: "none" }])("works with %j", async (options) => {
    const { arrays } = await svar(frame, { ...us, ...options, identify: onUsData, bootstrap: { replications: 12 } });
    expect(arrays.impact.stdErrors[0][0]).toBeGreaterThan(0);
  });
});

it.each([
  [varianceBreak({ breaks: ["1961Q1"] }), /Regime 1, from 1960Q3, has 2 rows, and needs 11/],
  [varianceBreak({ breaks: ["2030Q1"] }), /outside the sample/],
  [
    varianceBreak({
      breaks: ["1984Q1"],
      restrictions: [
        [1, 0, 0],
        [1, 0, 0],
        [1, 1, 1],
      ],
    }),
    /singular/,
  ],
  [varianceTransition({ location: "1961Q1" }), /too few rows/],
])("refuses a scheme that cannot be fitted (%#)", async (identify, message) => {
  expect(await refusal(svar(frame, { ...us, identify }))).toMatch(message);
});

it("correcting the bias leaves the test of zeros and the variances' errors as they are", async () => {
  const identify = varianceBreak({ breaks: ["1984Q1"], restrictions: "recursive" });
  const summarise = async (biasCorrection) => {
    const result = await svar(frame, { ...us, identify, bootstrap: { replications: 0, biasCorrection } });
    return [findTest(result, "over-identification").statistic, ...result.parameters.map(({ stdError }) => stdError)];
  };
  expectNear(await summarise(true), await summarise(false), 1e-4);
});

it("refuses a transition variable that the shocks move, in any units", async () => {
  const data = simulateVar(mixing, 200, 1, breaking(0, [1, 1]));
  const percent = data.y1.map((value) => 100 * value + 3);
  for (const transition of ["y1", "percent"]) {
    const work = svar({ ...data, percent }, { ...pair, identify: varianceTransition({ transition }) });
    expect(await refusal(work)).toMatch(/variable of the VAR at the same date/);
  }
});

describe("forecast errors have the variances of the sample's end", () => {
  const forecast = { steps: 2 };
  /** The first two steps of y(t) = 0.5 y(t-1) + mixing e(t), from each step's shock variances. */
  const trueErrors = (first, second) => {
    const spread = (variances) => mixing.map((row) => row[0] ** 2 * variances[0] + row[1] ** 2 * variances[1]);
    return [spread(first), spread(second).map((variance, i) => variance + spread(first)[i] / 4)].map((step) =>
      step.map(Math.sqrt),
    );
  };

  it.each([
    [varianceBreak({ breaks: [1001] }), breaking(1000, [3, 0.5])],
    [varianceTransition(), gliding(1000)],
  ])("after a lasting change", async (identify, shocks) => {
    const { arrays } = await svar(simulateVar(mixing, 2000, 1, shocks), { ...pair, identify, forecast });
    expectNear(arrays.forecast.stdErrors, trueErrors([9, 0.25], [9, 0.25]), 0.06);
  });

  it("after a large GARCH shock", async () => {
    const calm = clustering([
      [0.3, 0],
      [0.1, 0.8],
    ]);
    const data = simulateVar(mixing, 3000, 1, (random, t) => (t < 2999 ? calm(random) : [8, 0]));
    const { arrays } = await svar(data, { ...pair, identify: garch({ starts: 3 }), forecast });
    const first = 0.7 + 0.3 * 64;
    expectNear(arrays.forecast.stdErrors, trueErrors([first, 1], [0.7 + 0.3 * first, 1]), 0.12);
  });
});

it("warns when the midpoint lies beyond the range searched", async () => {
  const warnings = async (at) =>
    (await svar(simulateVar(mixing, 400, 1, breaking(at, [0.2, 1])), { ...pair, identify: varianceTransition() }))
      .warnings;
  expect(await warnings(30)).toContainEqual(
    expect.objectContaining({ message: expect.stringMatching(/edge of the range/) }),
  );
  expect(await warnings(200)).toEqual([]);
});
