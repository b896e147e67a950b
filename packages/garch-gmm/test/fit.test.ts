import { describe, expect, test } from "vitest";
import { exampleFrame, expectNear, findTest, range, refusal, warningCodes } from "#testing";
import { fitGarchGmm } from "../src";
import { designs, simulate } from "./designs";
import reference from "./reference/yields.json";

const model = { y: "y1", endogenous: "y2", exogenous: ["x"], lags: 4 };
const yields = await exampleFrame("us_yield_changes_monthly.csv");
const passThrough = { y: "gs10", endogenous: "tb3ms", from: "1984-01", lags: 4, hacLags: 2 };
const effect = (result) => result.parameters.find(({ name }) => name === "y2");
const pick = (result, key) => result.parameters.map((parameter) => parameter[key]);

test("the CUE, Theorem 3's errors and OLS agree with R's gmm and sandwich", async () => {
  const result = await fitGarchGmm(yields, passThrough);
  expectNear(findTest(result, "hansen-j").statistic, reference.j, 1e-7);
  expect(findTest(result, "hansen-j").df).toEqual([9]);
  expectNear(pick(result, "estimate"), reference.estimates, 1e-4);
  expectNear(pick(result, "ols").slice(0, 2), reference.ols, 1e-10);
  expectNear(pick(result, "olsStdError").slice(0, 2), reference.olsStdErrors, 1e-8);
  expectNear(pick(result, "stdError"), reference.stdErrors, 1e-3);
});

describe.each([
  ["cue", designs.strong, 10_000],
  ["two-step", designs.strong, 10_000],
  ["qmle", designs.strong, 5000],
  ["control-function", designs.constantCovariance, 5000],
])("%s", (method, design, length) => {
  test("recovers the effect that OLS misses", async () => {
    const result = await fitGarchGmm(simulate(design, length, 3), { ...model, method });
    const { estimate, stdError, ols } = effect(result);
    expect(stdError).toBeLessThan(0.07);
    expect(Math.abs(estimate - 1)).toBeLessThan(2.5 * stdError);
    expectNear(ols, 1.24, 0.04);
    expect(result.verdict.status).toBe(method === "control-function" ? "assumed" : "identified");
    expect(findTest(result, "exogeneity").pValue).toBeLessThan(0.01);
    if (method === "cue") expect(effect(result)).toMatchObject(result.confidenceSets[0].intervals[0]);
    // With strong identification the profile is nearly a parabola.
    for (const { intervals } of result.confidenceSets ?? []) {
      expectNear(
        (intervals[0].upper - intervals[0].lower) / (2 * Math.sqrt(result.statistics.criticalValue) * stdError),
        1,
        0.2,
      );
    }
  });

  test("follows a change of units and origin", async () => {
    const { y1, y2, x } = simulate(design, 1000, 2);
    const moved = {
      y1: y1.map((v, t) => 1e4 * (v + 3 * y2[t]) + 7),
      y2: y2.map((v) => v / 100),
      x: x.map((v) => v + 50),
    };
    const [before, after] = await Promise.all(
      [{ y1, y2, x }, moved].map((data) => fitGarchGmm(data, { ...model, method })),
    );
    expectNear(effect(after).estimate / 1e6 - 3, effect(before).estimate, 1e-4);
    expectNear(effect(after).stdError / 1e6, effect(before).stdError, 1e-4);
  });

  test("warns when the variance is constant", async () => {
    const result = await fitGarchGmm(simulate(designs.constant, 500, 1), { ...model, method });
    expect(warningCodes(result)).toContain("weak-identification");
    expect(effect(result).lower).toBeUndefined();
    expect(findTest(result, "exogeneity").pValue).toBeUndefined();
  });
});

test.each(["cue", "qmle"])("on the ridge, %s gives an unbounded set", async (method) => {
  const result = await fitGarchGmm(simulate(designs.ridge, 1500, 1), { ...model, method });
  const { intervals } = result.confidenceSets[0];
  expect([intervals[0].lower, intervals.at(-1).upper]).toEqual([undefined, undefined]);
  expect(result.verdict.status).toBe("weak");
});

test("QMLE reports the likelihood of its own estimates, in the data's units", async () => {
  const { y1, y2 } = simulate(designs.strong, 800, 4);
  const result = await fitGarchGmm({ y1, y2 }, { y: "y1", endogenous: "y2", method: "qmle" });
  const [constant, beta, delta, ...garch] = pick(result, "estimate");
  const productsAt = (t, c, d) => {
    const [e1, e2] = [y1[t] - c - beta * y2[t], y2[t] - d];
    return [e1 * e1, e1 * e2, e2 * e2];
  };
  const mean = (f) => range(800).reduce((sum, t) => sum + f(t), 0) / 800;
  const centres = [mean((t) => y1[t] - beta * y2[t]), mean((t) => y2[t])];
  let h = range(3).map((i) => mean((t) => productsAt(t, ...centres)[i]));
  let total = 0;
  for (const t of range(800)) {
    const z = productsAt(t, constant, delta);
    const determinant = h[0] * h[2] - h[1] ** 2;
    total -=
      Math.log(2 * Math.PI * Math.sqrt(determinant)) + (h[2] * z[0] - 2 * h[1] * z[1] + h[0] * z[2]) / determinant / 2;
    h = h.map((value, i) => garch[i] + garch[3 + i] * z[i] + garch[6 + i] * value);
  }
  expectNear(result.statistics.logLikelihood, total, 1e-10);
});

test("the controlled regression says when the covariance moves", async () => {
  const result = await fitGarchGmm(simulate(designs.strong, 1500, 1), { ...model, method: "control-function" });
  expect(warningCodes(result)).toContain("varying-covariance");
  expect(result.verdict.status).toBe("weak");
  expect(effect(result).lower).toBeUndefined();
});

test("an outlier is named, and a burst of volatility is not one", async () => {
  const data = simulate(designs.strong, 600, 1);
  const outliers = async () =>
    (await fitGarchGmm(data, { ...model, method: "control-function" })).warnings.find(
      ({ code }) => code === "outliers",
    );
  for (const t of range(100)) data.y1[200 + t] += 6 * Math.sin((Math.PI * t) / 100) ** 2 * (-1) ** t;
  expect(await outliers()).toBeUndefined();
  data.y2[589] += 25;
  expect(await outliers()).toMatchObject({
    message: expect.stringContaining('"y2" in row 590'),
    remedy: expect.stringContaining('"to" set to 589'),
  });
});

test("each of several outcomes gets what it gets alone", async () => {
  const alone = await fitGarchGmm(yields, passThrough);
  const both = await fitGarchGmm(yields, { ...passThrough, y: ["gs5", "gs10"] });
  expect(both.arrays.coefficients.values[1]).toEqual(pick(alone, "estimate").slice(0, 2));
  expect(both.confidenceSets[1].intervals).toEqual(alone.confidenceSets[0].intervals);
  expect(findTest(both, "hansen-j", "gs10").statistic).toBe(findTest(alone, "hansen-j").statistic);
});

test("it runs with no exogenous column and the least K", async () => {
  const result = await fitGarchGmm(yields, { ...passThrough, intercept: false, lags: 2 });
  expect(findTest(result, "hansen-j").df).toEqual([1]);
  expect(warningCodes(result)).not.toContain("not-finite");
});

test("bad input is refused by name", async () => {
  const data = simulate(designs.strong, 60, 1);
  const refused = (changes, options) => refusal(fitGarchGmm({ ...data, ...changes }, { ...model, ...options }));
  expect(await refused({}, { lags: 10 })).toMatch(/60 rows, but 10 lags need at least 94.*6 or fewer/);
  expect(await refused({ x: data.x.map(() => 2) })).toMatch(/"x" is constant/);
  expect(await refused({ y1: data.y2.map((v) => 2 * v) })).toMatch(/"y1" is an exact combination of "y2"/);
  expect(await refused({}, { exogenous: ["y2"] })).toMatch(/"y2" is listed in both/);
  expect(await refused({}, { hacLags: 40 })).toMatch(/hacLags/);
});
