import type { Result } from "@shockwise/core";
import { mean, quantiles } from "@shockwise/distributions";
import { expect, test } from "vitest";
import { type FactorModelOptions, fitFactorModel, fitIv, fitOlive } from "../src/index";
import reference from "./reference/factor-model.json";
import {
  dataFile,
  estimates,
  expectNear,
  parameter,
  shareOf,
  simulatePanel,
  type Table,
  testOf,
  warns,
} from "./support";

const yields = dataFile("us_yield_changes_monthly.csv");
const quick = { bootstrap: { replications: 0 } };
const model = { factors: ["fedfunds", "gs10"], ...quick };
const single = { factors: ["f"], ...quick };
const betasOf = (result: Result) => result.arrays.betas.values.flat() as number[];
const mapColumns = (data: Table, change: (values: Float64Array, name: string) => Float64Array): Table =>
  Object.fromEntries(Object.entries(data).map(([name, values]) => [name, change(values, name)]));

test.each(["ols", "olive", "2sls", "liml", "fuller", "b2sls", "gmm"] as const)(
  "%s equals its dense formula",
  async (method) => {
    const { arrays } = await fitFactorModel(yields, { ...model, method });
    const expected = reference.methods[method];
    expectNear(arrays.betas.values, expected.betas);
    expectNear(arrays.betas.stdErrors, expected.betaErrors);
    expectNear(
      (arrays.alphas.values as number[][]).map((row) => row.slice(0, 2)),
      expected.alphas,
    );
  },
);

test("joint GMM equals equation 21 with a pseudo-inverse", async () => {
  const result = await fitFactorModel(yields, { ...model, method: "joint-gmm" });
  expectNear(betasOf(result), reference.joint.betas, 1e-7);
  expectNear(result.arrays.betas.stdErrors, reference.joint.betaErrors, 1e-7);
  const { statistic, df } = testOf(result, "hansen-j") ?? {};
  expectNear([statistic, df], [reference.joint.j, reference.joint.df], 1e-7);
});

test("joint GMM's J has the right size", async () => {
  const rejected = await shareOf(200, async (seed) => {
    const result = await fitFactorModel(simulatePanel(seed, 6, 600).data, { ...single, method: "joint-gmm" });
    return warns(result, "instruments-rejected");
  });
  expect(Math.abs(rejected - 0.05)).toBeLessThan(0.04);
});

test("the second pass and the implied premia equal R's", async () => {
  const { parameters, statistics, arrays } = await fitFactorModel(yields, { ...model, method: "ols" });
  const { premia, stdErrors, shanken, rSquared, errors } = reference.secondPass;
  const columns = ["estimate", "stdError", "shankenStdError"].map((key) => parameters.map((entry) => entry[key]));
  expectNear(columns, [premia, stdErrors, shanken]);
  expectNear([statistics.rSquared, statistics.adjustedRSquared, arrays.pricingErrors.values], [rSquared, errors]);
  expectNear((await fitOlive(yields, model)).arrays.impliedPremia.values, reference.impliedPremia);
});

test.each(["olive", "liml", "gmm", "joint-gmm"] as const)("%s does not depend on units or order", async (method) => {
  const rescaled = mapColumns(yields, (values, name) => values.map((value) => value * (name === "gs10" ? 1e5 : 1e-2)));
  const plain = await fitFactorModel(yields, { ...model, method });
  const other = await fitFactorModel(rescaled, { ...model, method, assets: ["gs?", "tb*"] });
  expectNear(
    estimates(other),
    estimates(plain).map((value, j) => value * (j === 2 ? 1e5 : 1e-2)),
    1e-6,
  );
  expectNear(
    other.tests.map(({ pValue }) => pValue),
    plain.tests.map(({ pValue }) => pValue),
    1e-5,
  );
});

// The standard error of each median is about 0.012, and the paper's about 0.006.
test.each([
  ["ols", 45, -0.3304],
  ["2sls", 45, -0.267],
  ["liml", 30, 0.0011],
  ["b2sls", 30, -0.0247],
  ["olive", 150, -0.0075],
  ["gmm", 45, -0.1875],
] as const)("%s with %i instruments has the median bias of Table 1", async (method, instruments, bias) => {
  const biases = new Float64Array(200);
  for (let seed = 0; seed < biases.length; seed++) {
    const { data } = simulatePanel(seed, instruments + 1, 60);
    biases[seed] = betasOf(await fitFactorModel(data, { ...single, method, intercept: false }))[0] - 1;
  }
  expect(Math.abs(quantiles(biases, [0.5])[0] - bias)).toBeLessThan(0.04);
});

/** Each asset lives for half of the dates, from a start of its own. */
function staggered(data: Table): Table {
  return mapColumns(data, (values, name) => {
    const start = (Number(name.slice(1)) * 37) % (values.length / 2 + 1);
    return name === "f"
      ? values
      : values.map((value, t) => (t >= start && t < start + values.length / 2 ? value : Number.NaN));
  });
}

test.each(["olive", "gmm"] as const)("%s recovers the truth from an unbalanced panel", async (method) => {
  const { data, betas } = simulatePanel(3, 40, 6000);
  const result = await fitFactorModel(staggered(data), { ...single, method });
  const errors = result.arrays.betas.stdErrors?.flat() as number[];
  expect(Math.max(...betasOf(result).map((beta, i) => Math.abs(beta - betas[i]) / errors[i]))).toBeLessThan(4);
  expect(Math.abs(estimates(result)[1] - 0.1)).toBeLessThan(0.01);
  expect(Math.abs((result.arrays.measurementError.values[0] as number) - 0.5)).toBeLessThan(0.04);
});

test("OLIVE's intervals cover in an unbalanced panel", async () => {
  const coverage = await shareOf(300, async (seed) => {
    const result = await fitOlive(staggered(simulatePanel(seed, 30, 240).data), single);
    return Math.abs(betasOf(result)[0] - 1) < 1.98 * (result.arrays.betas.stdErrors?.flat()[0] as number);
  });
  expect(Math.abs(coverage - 0.95)).toBeLessThan(0.035);
});

test("an asset with gaps gets the OLS fit of its own dates, and a short one is left out", async () => {
  const keep = (values: Float64Array, count: number) => values.map((value, t) => (t < count ? value : Number.NaN));
  const data = { ...yields, tb3ms: keep(yields.tb3ms, 300), brief: keep(yields.gs1, 10) };
  const result = await fitFactorModel(data, { ...model, method: "ols" });
  const own = await fitIv(data, { y: "tb3ms", exogenous: model.factors, method: "ols", covariance: "classical" });
  const [alpha, alphaError] = result.arrays.alphas.values[0] as number[];
  expectNear([alpha, result.arrays.betas.values[0], alphaError], [estimates(own), own.parameters[0].stdError]);
  expect(warns(result, "assets-dropped")).toBe(true);
  expect((await fitFactorModel(data, { ...model, method: "liml" })).sample?.observations).toBe(300);
});

test("scaled factors and excess returns equal those built by hand", async () => {
  const { data } = simulatePanel(1, 8, 100);
  const { a6: rate, a7: state, ...rest } = data;
  const excess = mapColumns(rest, (values) => values.map((value, t) => value - rate[t]).slice(1));
  const lagged = state.slice(0, -1).map((value, _, all) => value - mean(all));
  const byHand = { ...excess, lagged, product: excess.f.map((value, t) => value * lagged[t]) };
  const expected = await fitOlive(byHand, { ...quick, factors: ["lagged", "f", "product"], unpriced: ["lagged"] });
  const result = await fitOlive(data, {
    ...single,
    riskFree: "a6",
    excessFactors: ["f"],
    conditioning: "a7",
    unpriced: ["a7"],
  });
  expect(result.parameters.map(({ name }) => name)).toEqual(["const", "f", "a7*f"]);
  expectNear([betasOf(result), estimates(result)], [betasOf(expected), estimates(expected)]);
});

test("the bootstrap's standard error matches the spread of the premium across samples", async () => {
  const premia = new Float64Array(200);
  for (let seed = 0; seed < premia.length; seed++)
    premia[seed] = estimates(await fitOlive(simulatePanel(seed, 20, 300).data, single))[1];
  const spread = Math.sqrt(mean(premia.map((value) => (value - 0.1) ** 2)));
  const result = await fitOlive(simulatePanel(1, 20, 300).data, { factors: ["f"] });
  expectNear(parameter(result, "f")?.bootstrapStdError, spread, 0.2);
  // With half of the factor's variance being error, the plain standard error is too small by a factor near root two.
  expectNear(parameter(result, "f")?.stdError, spread / Math.SQRT2, 0.15);
});

test("a premium's interval stretches by the bias that noisy betas give it", async () => {
  const { data } = simulatePanel(1, 100, 400, { betaSpread: 0.25 });
  const result = await fitOlive(data, { factors: ["f"], bootstrap: { replications: 100 } });
  const { estimate, lower, upper, bootstrapBias } = parameter(result, "f") as unknown as Record<string, number>;
  // Each beta's error has a variance near 1 / 400, against their own of 0.25^2.
  expectNear(bootstrapBias, -estimate / 26, 0.5);
  expectNear(upper - estimate - (estimate - lower), -bootstrapBias);
});

test("the verdict warns of a useless factor and of equal betas, and not otherwise", async () => {
  const warned = (design: object) =>
    shareOf(100, async (seed) =>
      warns(await fitOlive(simulatePanel(seed, 25, 200, design).data, single), "weak-identification"),
    );
  expect(await warned({ relevance: 0 })).toBeGreaterThanOrEqual(0.9);
  expect(await warned({ betaSpread: 0 })).toBeGreaterThanOrEqual(0.9);
  expect(await warned({})).toBeLessThanOrEqual(0.05);
});

test.each<[Partial<FactorModelOptions>, RegExp]>([
  [{ method: "2sls", to: 40 }, /2SLS is OLS.*"olive"/],
  [{ method: "joint-gmm" }, /at most 40 assets/],
  [{ assets: ["a1", "a2", "f"] }, /"f" is listed in both/],
  [{ assets: ["a1", "a2"] }, /at least 3 assets/],
  [{ assets: ["b*"] }, /No numeric column fits/],
  [{ factors: ["a1", "copy"] }, /"copy" is an exact combination of "a1"/],
  [{ method: "liml" }, /"copy" is an exact combination of "a1"/],
  [{ unpriced: ["f"] }, /Every factor is unpriced/],
  [{ unpriced: ["g"] }, /not a factor/],
  [{ scaled: ["f"] }, /needs "conditioning"/],
])("refuses %j", async (options, message) => {
  const { data } = simulatePanel(1, 45, 100);
  await expect(fitFactorModel({ ...data, copy: data.a1 }, { ...single, ...options })).rejects.toThrow(message);
});

test("the conditioning variable's last value is not needed, since only its lag is used", async () => {
  const { data } = simulatePanel(1, 10, 60);
  const options = { ...single, conditioning: "a7" };
  const shorter = await fitFactorModel({ ...data, a7: data.a7.with(-1, Number.NaN) }, options);
  expectNear(estimates(shorter), estimates(await fitFactorModel(data, options)));
});
