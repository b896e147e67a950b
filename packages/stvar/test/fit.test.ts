import { compareResults, toFrame } from "@shockwise/core";
import { mean } from "@shockwise/distributions";
import { fromColumns, gram, leastSquares, logAbsDeterminant, scale } from "@shockwise/linalg";
import { describe, expect, it } from "vitest";
import { exampleFrame, expectNear, memoryCheckpoints, range, refusal, warningCodes } from "#testing";
import plugin, { fitStvar } from "../src";
import { stvarSchema } from "../src/options";
import { createPause } from "../src/pause";
import { specify } from "../src/specify/specification";
import { model, parameter, quick, simulated } from "./support";

const data = simulated();
const run = (options = {}, columns = data, settings = {}) =>
  fitStvar(columns, { ...model, ...quick, ...options }, settings);

describe("a fit", () => {
  it("recovers the transition, the variance ratio and the impacts", async () => {
    const result = await run({ heteroskedastic: true }, simulated("strong", 1500, { psi: 1 }));
    const truth = { gamma: 3, c: -0.4, psi: 1, "low[y1,m]": 1, "high[y1,m]": 3, "low[y2,m]": -1.5 };
    for (const [name, value] of Object.entries(truth)) {
      const { estimate, stdError } = parameter(result, name);
      expect(Math.abs(estimate - value), name).toBeLessThan(3 * stdError);
      expect(stdError, name).toBeLessThan(0.25 * Math.abs(value));
    }
    expect(result.verdict.status).toBe("identified");
    expect(result.warnings).toEqual([]);
  });

  it("is the same in any units", async () => {
    const options = {
      transition: { variable: "y2", window: 2 },
      controls: ["z"],
      horizon: 2,
      responses: { draws: 20 },
    };
    const convert = (name, factor, shift) => ({ [name]: data[name].map((value) => factor * value + shift) });
    const moved = {
      ...convert("y1", 1e6, 3e7),
      ...convert("y2", 1e-4, 0),
      ...convert("m", 100, 0),
      ...convert("z", 5, 9),
    };
    const [a, b] = [await run(options), await run(options, moved)];
    expectNear(parameter(b, "gamma").estimate, parameter(a, "gamma").estimate, 1e-6);
    expectNear(parameter(b, "high[y1,m]").estimate, 1e4 * parameter(a, "high[y1,m]").estimate, 1e-6);
    expectNear(b.arrays.girf.values[0][2][0][0], 1e6 * a.arrays.girf.values[0][2][0][0], 1e-6);
    expectNear(b.statistics.dic - a.statistics.dic, 2 * a.sample.observations * Math.log(100), 1e-6);
  });

  it("has least squares' coefficients, and a DIC near its AIC, under a loose prior at a fixed transition", async () => {
    const hyperparameters = { tightness: 100, exogenousTightness: 100, gapTightness: 1 };
    const result = await run({ gamma: 3, c: -0.4, hyperparameters, stationarity: false, draws: 2000 });
    const g = data.z.slice(0, -1).map((z) => 1 / (1 + Math.exp(-3 * (z + 0.4))));
    const x = [data.y1.slice(0, -1), data.y2.slice(0, -1), data.m.slice(1), g.map(() => 1)];
    const both = [0, 1].flatMap((r) => x.map((column) => column.map((value, t) => value * (r ? g[t] : 1 - g[t]))));
    const regress = (columns) => leastSquares(fromColumns(columns), fromColumns([data.y1.slice(1), data.y2.slice(1)]));
    const aic = (columns) =>
      300 * (2 * Math.log(2 * Math.PI * Math.E) + logAbsDeterminant(scale(gram(regress(columns).residuals), 1 / 300))) +
      2 * (2 * columns.length + 3);
    const slopes = [9, 11, 13].map((i) => regress(both).coefficients.data[i]);
    expectNear(result.arrays.coefficients.values[1][1].slice(0, 3), slopes, 0.01);
    expect(Math.abs(result.statistics.dic - aic(both))).toBeLessThan(1.5);
    expect(Math.abs(result.statistics.linearDic - aic(x))).toBeLessThan(1.5);
    expectNear(result.arrays.transitionFunction.values, g, 1e-12);
  });

  it("is ranked by DIC, with the true transition variable first", async () => {
    const models = [
      { name: "wrong", result: await run({ transition: "y1" }) },
      { name: "right", result: await run() },
    ];
    expect(compareResults(models).arrays.ranking.labels.model).toEqual(["right", "wrong"]);
  });

  it("gives the grid without sampling, with its peak near the posterior's centre", async () => {
    const [grid, sampled] = [await run({ gridOnly: true }), await run()];
    const { labels, values } = grid.arrays.marginalPosterior;
    const row = values.findIndex((cells) => cells.includes(0));
    expect(grid.parameters).toEqual([]);
    expect(values).toEqual(sampled.arrays.marginalPosterior.values);
    expectNear(labels.c[values[row].indexOf(0)], parameter(sampled, "c").estimate, 0.15);
    expectNear(labels.gamma[row], parameter(sampled, "gamma").estimate, 0.4);
  });

  it.each([
    ["gamma", 3, "c", -0.4],
    ["c", -0.4, "gamma", 3],
  ])("fixes %s alone", async (name, value, other, truth) => {
    const result = await run({ [name]: value });
    expect(parameter(result, name)).toEqual({ name, estimate: value, group: "Transition, fixed" });
    expect(Math.abs(parameter(result, other).estimate - truth)).toBeLessThan(3 * parameter(result, other).stdError);
    expect(result.arrays.marginalPosterior.dims).toEqual([other]);
  });

  it("rejects the share of unbounded draws that break the bound", async () => {
    let lines = [];
    const saveDraws = (saved) => {
      lines = [...saved].slice(1);
    };
    const options = { variables: ["y1"], draws: 2000 };
    await run({ ...options, stationarity: false }, data, { saveDraws });
    // After the chain, the iteration, gamma and c come each regime's lag, instrument and constant.
    const breaks = lines.map((line) => Number([4, 7].some((j) => Math.abs(line.split(",")[j]) > 0.7)));
    expect(mean(breaks)).toBeGreaterThan(0.1);
    expectNear((await run({ ...options, stationarity: 0.7 })).statistics.rejectedShare, mean(breaks), 0.04);
  });

  it("takes a missing instrument as zero, and starts after the training sample", async () => {
    const blanked = (blank) => ({ ...data, m: data.m.map((value, t) => (t % 3 ? value : blank)) });
    const [missing, zero] = [await run({ trainingEnd: 50 }, blanked(null)), await run({ trainingEnd: 50 }, blanked(0))];
    expect(missing.parameters).toEqual(zero.parameters);
    expect(missing.sample).toMatchObject({ from: 51, observations: 251 });
  });

  it("resumes from a checkpoint to the same draws, if the same data and model are given", async () => {
    const checkpoints = memoryCheckpoints();
    const resume = (options, columns = {}) => run(options, { ...data, ...columns }, { checkpoints });
    await resume({ draws: 100, regimeThreshold: 0.1 });
    expect(checkpoints.saved.size).toBe(1);
    expect((await resume({})).parameters).toEqual((await run()).parameters);
    expect(await refusal(resume({ stationarity: false }))).toMatch(/"stationarity" set to 1.01/);
    for (const name of ["m", "z"]) {
      expect(await refusal(resume({}, { [name]: data[name].with(9, 1) }))).toContain(`column "${name}"`);
    }
  });

  it("does not mistake regimes that are close for a slow transition, as independent priors do", async () => {
    async function typicalGamma(hyperparameters) {
      const fits = range(7).map((seed) => run({ hyperparameters, draws: 50 }, simulated("weak", 300, {}, seed)));
      return (await Promise.all(fits)).map((fit) => parameter(fit, "gamma").estimate).sort((a, b) => a - b)[3];
    }
    expect(Math.abs(Math.log((await typicalGamma({})) / 3))).toBeLessThan(Math.LN2);
    expect(await typicalGamma({ gapTightness: 1 })).toBeLessThan(1);
  });

  it("stops before the DIC is done when aborted after sampling", async () => {
    const controller = new AbortController();
    const settings = { signal: controller.signal, saveDraws: () => controller.abort(new Error("stopped")) };
    await expect(run({ hyperparameters: { tightness: 0.2 } }, data, settings)).rejects.toThrow("stopped");
  });

  it("stops the search for the tightness when aborted", async () => {
    const pause = createPause(AbortSignal.abort(new Error("stopped")));
    await expect(specify(toFrame(data), stvarSchema.parse(model), pause)).rejects.toThrow("stopped");
  });

  it("puts the example's low regime in the recessions of 1975 and 2009", async () => {
    const [{ options }] = plugin.examples[0].fits;
    const { arrays } = await fitStvar(await exampleFrame("us_macro_quarterly.csv"), { ...options, ...quick });
    const { labels, values } = arrays.transitionFunction;
    const weights = ["1975Q2", "2009Q2", "1999Q1"].map((date) => values[labels.date.indexOf(date)]);
    expectNear(weights, [0, 0, 1], 0.05);
  });
});

describe("calibrations", () => {
  it("solve c for a share of dates, and compare the states at each", async () => {
    const calibrations = { gamma: [2, 6], lowShare: [0.2], draws: 40 };
    const { arrays } = await run({
      calibrations,
      gridOnly: true,
      horizon: 2,
      responses: { paths: 5, windows: [[0, 0]] },
    });
    for (const [i, [c, lowShare, highShare]] of arrays.calibrations.values[0].entries()) {
      const g = data.z.slice(0, -1).map((z) => 1 / (1 + Math.exp(-calibrations.gamma[i] * (z - c))));
      expectNear([lowShare, mean(g.map((value) => Number(value < 0.2)))], [0.2, 0.2], 1e-12);
      expectNear(highShare, mean(g.map((value) => Number(value > 0.8))), 1e-12);
      expect(arrays.calibratedAsymmetry.values[0][i][0]).toEqual([[1], [1]]);
    }
    expectNear((await run({ gamma: 2, lowShare: 0.3 })).statistics.lowShare, 0.3, 1e-12);
  });

  it("favour the true one, and leave a gap where the bound rejects everything", async () => {
    const calibrations = { gamma: [3], c: [-0.4, 1.5], draws: 20 };
    const result = await run({ calibrations, gridOnly: true, stationarity: 0.1, horizon: 0, responses: {} });
    const [[right], [wrong]] = result.arrays.calibrations.values;
    expect([right[3], right[4]]).toEqual([0, 1]);
    expect(wrong[3]).toBeLessThan(-10);
    expect(result.arrays.calibratedAsymmetry.values[0][0][0][0]).toEqual([null]);
    expect(result.warnings.at(-1).message).toContain("2 of 2 calibrations");
  });
});

describe("the verdict", () => {
  const unmeasured = { ...data, m: data.m.map((value, t) => (data.z[t - 1] < 0.2 ? 0 : value)) };

  it.each([
    ["linear data", ["linear-suffices", "flat-transition"], {}, simulated("unidentified")],
    ["a nearly empty regime", ["empty-regime"], { gamma: 8, c: -2 }, simulated("strong", 300, { gamma: 8, c: -2 })],
    ["an instrument that is silent in one regime", ["weak-instrument"], { gamma: 6, c: -0.4 }, unmeasured],
  ])("warns of %s", async (_, codes, options, columns) => {
    const result = await run(options, columns);
    expect(result.verdict.status).toBe("weak");
    expect(warningCodes(result)).toEqual(expect.arrayContaining(["weak-identification", ...codes]));
  });

  it("warns when the bound rejects most draws", async () => {
    const { arrays } = await run({ variables: ["y1"], stationarity: false });
    const { values, stdErrors } = arrays.coefficients;
    const stationarity = values[1][0][0] - 1.6 * stdErrors[1][0][0];
    expect(warningCodes(await run({ variables: ["y1"], stationarity, draws: 50 }))).toContain("truncation-binds");
  });

  it("calls recursive shocks an assumption", async () => {
    expect((await run({ instruments: [], controls: ["m"] })).verdict.status).toBe("assumed");
  });
});

describe("bad input", () => {
  const flat = (value) => data.z.map(() => value);

  it.each([
    [/"z", is constant/, {}, { z: flat(2) }],
    [/instrument "m" is zero or missing throughout/, {}, { m: flat(0) }],
    [/instrument "m" is zero or missing throughout/, { trainingEnd: 20 }, { m: flat(0).fill(1, 0, 5) }],
    [/"trainingEnd" 8, has 8 rows, and with 4 lags it needs 11/, { trainingEnd: 8, lags: 4 }],
    [/estimation sample has 3 rows/, { trainingEnd: 298 }],
    [/published prior .* training sample/, { prior: "published" }],
    [/"stationarity" bound of 0.2 rejects nearly every draw: 0 of 500/, { stationarity: 0.2 }],
    [/"randomWalk" names "z"/, { randomWalk: ["z"] }],
    [/"lowShare" solves for c/, { lowShare: 0.2 }],
    [/No date belongs to the state "never"/, { responses: { states: [{ name: "never", min: 50 }] } }],
    [/"y2" has no impact on "y1"/, { instruments: [], responses: { shocks: ["y2"], variable: "y1" } }],
    [/window from 3 to 30/, { responses: { windows: [[3, 30]] } }],
    [/"twice" is an exact combination of "m"/, { controls: ["twice"] }, { twice: data.m.map((value) => 2 * value) }],
  ])("is refused with %s", async (message, options, columns = {}) => {
    expect(await refusal(run(options, { ...data, ...columns }))).toMatch(message);
  });
});

it("resumes its checkpoint from a result's own options", async () => {
  const checkpoints = memoryCheckpoints();
  const first = await fitStvar(data, { ...model, ...quick }, { checkpoints });
  expect(first.posteriorMedians).toBe(true);
  expect((await fitStvar(data, first.options, { checkpoints })).parameters).toEqual(first.parameters);
});

it("says when gamma lies in the tail of its prior", async () => {
  const strained = await run(
    { hyperparameters: { gammaMean: 1, gammaSd: 0.3 } },
    simulated("strong", 1000, { gamma: 8 }),
  );
  expect(strained.warnings.find(({ code }) => code === "prior-conflict").message).toMatch(/push gamma to .* above/);
});

it("says when the evidence for two regimes hangs on a few dates", async () => {
  const linear = simulated("unidentified");
  const lowest = range(298)
    .sort((a, b) => linear.z[a] - linear.z[b])
    .slice(0, 2);
  const y1 = linear.y1.map((value, t) => value + (lowest.includes(t - 1) ? 15 : 0));
  const { verdict, statistics, warnings } = await run({ heteroskedastic: true, gridOnly: true }, { ...linear, y1 });
  expect(statistics.logBayesFactor).toBeGreaterThan(10);
  expect(statistics.logBayesFactorWithoutOutliers).toBeLessThan(3);
  expect(verdict.summary).toMatch(/hangs on \d outlying dates/);
  expect(warnings.map(({ code }) => code)).toContain("few-dates");
});
