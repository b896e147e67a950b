import { expect, test } from "vitest";
import { fitIv } from "../src/index";
import { estimates, expectNear, normalColumns, parameter, shareOf, testOf, warns } from "./support";

const warning = (result, code) => result.warnings.find((entry) => entry.code === code);
const model = { y: "y", endogenous: ["x"], exogenous: ["w"], instruments: ["z"] };

function simulate(seed, { rows = 200, strength = 0, events = rows } = {}) {
  const [shock, w, common, e, v] = Array.from({ length: 5 }, normalColumns(seed, rows));
  const z = shock.map((value, i) => (i < events ? value : 0));
  const x = v.map((own, i) => strength * z[i] + common[i] + own);
  return { z, w, x, y: x.map((value, i) => value + common[i] + e[i]), group: w.map((_, i) => i % 50) };
}

test("a robust F just above 10 is not strong", async () => {
  const result = await fitIv(simulate(3, { strength: 0.5 }), model);
  expect(testOf(result, "first-stage-f").statistic).toBeGreaterThan(10);
  expectNear(testOf(result, "montiel-olea-pflueger").statistic, testOf(result, "first-stage-f").statistic);
  expect(result.verdict).toMatchObject({ status: "weak", evidence: [expect.stringContaining("need 23.1")] });
});

test.each([1, 2, 4])("an irrelevant instrument of %i rows is weak, and its rows are named", async (events) => {
  const fits = await Promise.all(Array.from({ length: 40 }, (_, seed) => fitIv(simulate(seed, { events }), model)));
  expect(fits.filter((result) => testOf(result, "first-stage-f").statistic > 23.1).length).toBeGreaterThan(1);
  for (const result of fits) {
    expect(result.verdict.status).toBe("weak");
    expect(warning(result, "high-leverage").message).toMatch(
      /^The standard error of "x" rests mostly on rows? [1-4]\b/,
    );
  }
});

test.each([
  ["row 8", (data) => data.w.map((_, i) => Number(i === 7)), {}, "hc3"],
  ['cluster "3" of "group"', (data) => data.group.map((g) => Number(g === 3)), { cluster: "group" }, "jackknife"],
])("a dummy for %s is flagged, and the jackknife keeps its term", async (place, dummyOf, errors, covariance) => {
  const data = simulate(1);
  const options = { y: "y", exogenous: ["d"], method: "ols", ...errors };
  const usual = await fitIv({ ...data, d: dummyOf(data) }, options);
  expect(warning(usual, "high-leverage").message).toContain(`"d" rests mostly on ${place}`);
  // Without that unit the coefficient is zero, and the other deletions move it by as much as they move the constant.
  const result = await fitIv({ ...data, d: dummyOf(data) }, { ...options, covariance });
  const [dummy, constant] = ["d", "const"].map((name) => parameter(result, name));
  expectNear(dummy.stdError, Math.hypot(dummy.estimate, constant.stdError));
});

test.each([
  [40, {}],
  [200, {}],
  [200, { cluster: "group" }],
  [200, { covariance: "hac" }],
])("clean samples of %i rows are seldom flagged under %j", async (rows, errors) => {
  const flagged = await shareOf(100, async (seed) => {
    const result = await fitIv(simulate(seed, { rows, strength: 2 }), { ...model, ...errors });
    return result.warnings.length > 0;
  });
  expect(flagged).toBeLessThanOrEqual(0.05);
});

test("an outlier that the fit follows is named too, unless it has a dummy", async () => {
  const data = { ...simulate(1), date: Array.from({ length: 200 }, (_, t) => String(1801 + t)) };
  [data.w[50], data.y[50]] = [500, 200];
  const options = { y: "y", exogenous: ["w"], method: "ols", covariance: "classical" };
  expect(warning(await fitIv(data, options), "outliers").message).toContain("at 1851");
  const event = data.y.map((_, t) => Number(t === 50));
  expect(warns(await fitIv({ ...data, event }, { ...options, exogenous: ["w", "event"] }), "outliers")).toBe(false);
});

test("outlying dates are named, and excluding them equals a dummy for each", async () => {
  const data = { ...simulate(1, { strength: 1 }), date: Array.from({ length: 200 }, (_, t) => String(1801 + t)) };
  data.y[100] += 30;
  data.y[101] -= 20;
  const options = { ...model, covariance: "hac", hacLags: 4 };
  const { message, remedy } = warning(await fitIv(data, options), "outliers");
  expect(message).toContain("1901 and 1902");
  expect(remedy).toContain("1901:1902");
  const excluded = await fitIv(data, { ...options, exclude: ["1901:1902"] });
  expect(warns(excluded, "outliers")).toBe(false);
  const [a, b] = [100, 101].map((at) => data.y.map((_, t) => Number(t === at)));
  const dummies = await fitIv({ ...data, a, b }, { ...options, exogenous: ["w", "a", "b"] });
  expectNear(
    [estimates(excluded)[0], excluded.parameters[0].stdError],
    [estimates(dummies)[0], dummies.parameters[0].stdError],
  );
});
