import { createRandom, normalCdf, normalDensity, quantiles, standardDeviation } from "@shockwise/distributions";
import { fromRows, toRows } from "@shockwise/linalg";
import { gradientError } from "@shockwise/optimize";
import { expect, test } from "vitest";
import { expectNear, range, warningCodes } from "#testing";
import { fitBinaryChoice } from "../src";
import { sumSmoothSteps } from "../src/normal-sums";
import { kernelSums } from "../src/two-step/kernel-sums";
import { intervalOf } from "../src/two-step/sampling-errors";
import { score } from "../src/two-step/score-climb";
import { proveScore } from "../src/two-step/score-proof";
import { smoothedLoss } from "../src/two-step/smoothed-score";
import { model, parameter, simulate } from "./designs";

const estimates = (result, names) => names.map((name) => parameter(result, name).estimate);

function signedRows(length, seed) {
  const random = createRandom(seed);
  const rows = range(length).map(() => [1, random.normal(), random.normal()]);
  return fromRows(rows.map((row) => (row[1] + 2 * random.normal() > 0 ? row : row.map((value) => -value))));
}

/** Every region has a corner where two rows' planes meet, and can get both of those rows right. */
function scoreByEnumeration(rows) {
  const corners = rows.flatMap((a, i) =>
    rows.flatMap((b, j) =>
      i === j ? [] : [range(3).map((k) => a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3])],
    ),
  );
  return Math.max(
    ...corners.map((b) => rows.filter((row) => row[0] * b[0] + row[1] * b[1] + row[2] * b[2] > -1e-10).length),
  );
}

test("branch and bound finds what enumeration finds, and says when it ran out", () => {
  for (const seed of range(6)) {
    const signed = signedRows(60, seed);
    const { b, isExact } = proveScore(signed, Float64Array.of(0, 0, 1), 1e7);
    expect([score(signed, b), isExact]).toEqual([scoreByEnumeration(toRows(signed)), true]);
    expect(proveScore(signed, Float64Array.of(0, 0, 1), 100).isExact).toBe(false);
  }
});

test("the smoothed score has the right gradient", () => {
  expect(gradientError(smoothedLoss(signedRows(80, 1), 0.2), [0.3, 1.1, -0.4])).toBeLessThan(1e-8);
});

test("the interpolated smooth step and its slope agree with the exact ones", () => {
  const indices = Float64Array.from(range(1500), (i) => 0.0137 * i - 10);
  const slopes = new Float64Array(indices.length);
  const alone = indices.map((index) => sumSmoothSteps(Float64Array.of(index), slopes));
  expectNear(
    alone,
    indices.map((u) => normalCdf(u) + (u * normalDensity(u)) / 2),
    1e-12,
  );
  sumSmoothSteps(indices, slopes);
  expectNear(
    slopes,
    indices.map((u) => ((3 - u * u) * normalDensity(u)) / 2),
    1e-10,
  );
});

test("binned kernel sums agree with the double sum", () => {
  const { x, v } = simulate(300, 1);
  const bandwidth = 1.06 * standardDeviation(x) * 300 ** -0.2;
  const exact = x.map(
    (at) => x.reduce((sum, point, i) => sum + v[i] * normalDensity((at - point) / bandwidth), 0) / 300 / bandwidth,
  );
  expectNear(kernelSums(x, v), exact, 2e-3);
});

test("the maximum score is exact on Yang's design, whatever the seed", async () => {
  const options = { ...model, method: "max-score", bootstrap: { replications: 0 } };
  const [one, other] = await Promise.all([1, 2].map((seed) => fitBinaryChoice(simulate(500, 1), { ...options, seed })));
  expect(one.statistics).toEqual({ score: other.statistics.score, exact: 1 });
  expect(Math.abs(parameter(one, "y2").estimate)).toBe(1);
});

test.each(["max-score", "smoothed-max-score"])(
  "%s centres on the true ratios, with errors that match its spread",
  async (method) => {
    const fitted = (seed, replications) =>
      fitBinaryChoice(simulate(800, seed), { ...model, method, normalize: "x", bootstrap: { replications } });
    const fits = await Promise.all(range(21).map((seed) => fitted(seed, seed < 9 ? 20 : 0)));
    const ratios = Float64Array.from(
      fits,
      (result) => parameter(result, "rho").estimate / parameter(result, "y2").estimate,
    );
    expectNear(quantiles(ratios, [0.5]), [-1.2], 0.1);
    const gaps = Float64Array.from(fits, (result) => Math.abs(parameter(result, "y2").estimate - 1.25));
    const errors = Float64Array.from(fits.slice(0, 9), (result) => parameter(result, "y2").stdError);
    expect(Math.abs(Math.log2(quantiles(errors, [0.5])[0] / quantiles(gaps, [0.68])[0]))).toBeLessThan(1);
  },
);

test("with normal errors, the resampled interval of a ratio is Fieller's", () => {
  const random = createRandom(1);
  const resampled = (estimate, sd) => ({ estimate, errors: new Float64Array(40_000).map(() => sd * random.normal()) });
  const value = resampled(1, 0.3);
  // The roots of (1 - 2r)^2 = 1.96^2 (0.09 + 0.25 r^2).
  expectNear(intervalOf(value, 0.95, resampled(-2, 0.5)), [0.1901, 1.1258], 0.02);
  expectNear(intervalOf(value, 0.95), [0.412, 1.588], 0.01);
  expect(intervalOf(value, 0.95, resampled(0.9, 0.5))).toBeUndefined();
});

test("ratios to a coefficient that may be zero get a weak verdict and no interval", async () => {
  const options = { ...model, exogenous: ["x", "v"], method: "smoothed-max-score", bootstrap: { replications: 39 } };
  const data = simulate(1000, 1, { alpha: 2 });
  const idle = await fitBinaryChoice(data, { ...options, normalize: "v" });
  expect(idle.verdict).toMatchObject({ status: "weak", summary: expect.stringContaining('"v" may be zero') });
  expect(parameter(idle, "rho").lower).toBeUndefined();
  expect((await fitBinaryChoice(data, options)).verdict.status).toBe("identified");
});

test("the smoothed score is not biased by a fat-tailed regressor", async () => {
  const options = { ...model, method: "smoothed-max-score", bootstrap: { replications: 0 } };
  const fits = await Promise.all(range(41).map((seed) => fitBinaryChoice(simulate(1000, seed, { alpha: 2 }), options)));
  const constants = Float64Array.from(fits, (result) => parameter(result, "const").estimate);
  expectNear(quantiles(constants, [0.5]), [0.6], 0.1);
});

const special = { ...model, method: "special-regressor", specialRegressor: "v", bootstrap: { replications: 0 } };

test("the special regressor sets the scale, with either sign", async () => {
  const data = simulate(50_000, 1, { special: -2 });
  const result = await fitBinaryChoice(data, special);
  expectNear(estimates(result, ["const", "x", "y2", "v", "rho"]), [5.15, 0.2, 0.25, -1, -0.3], 0.04);
  expect(result.warnings).toEqual([]);
  expect(warningCodes(await fitBinaryChoice(simulate(2000, 1, { special: 0.2 }), special))).toContain("narrow-support");
});

test("a kernel first step finds a variance that a log-linear one misses", async () => {
  const data = simulate(50_000, 1, { special: 2, logVariance: (x) => -2 * Math.cos(1.5 * x) });
  const result = await fitBinaryChoice(data, { ...special, firstStep: "kernel" });
  expectNear(estimates(result, ["y2", "rho"]), [0.25, -0.3], 0.05);
  expect(result.verdict.status).toBe("identified");
});
