import { createRandom, drawExponential, drawStudentT, mean, standardDeviation } from "@shockwise/distributions";
import { fromColumns } from "@shockwise/linalg";
import { gradientError } from "@shockwise/optimize";
import { randomRotation } from "@shockwise/structural";
import { describe, expect, it } from "vitest";
import { amari, exampleFrame, expectNear, findTest, range, refusal, simulateVar } from "#testing";
import { distanceCovariance, hcKml, kml, momentGmm, normalMixture, pml, studentT, svar, tvKml, unmix } from "../src";
import { knownVarianceLikelihood } from "../src/kml/likelihood";
import * as densities from "../src/parametric/densities";
import { jointLoss } from "../src/parametric/joint-likelihood";
import { distanceCovarianceContrast } from "../src/rivals/distance-covariance";
import { efficientWeight, momentContrast } from "../src/rivals/moments";
import { likelihoodContrast, rowsOf } from "../src/rotation/contrast";
import { overAngles } from "../src/rotation/givens";
import { whiten } from "../src/rotation/whiten";
import { pseudoLikelihood } from "../src/schemes/pml";

const mixing = [
  [1, 0.6],
  [-0.5, 1],
];
const quick = { simulations: 39 };
const noBands = { replications: 0 };
const fitTo = (data, identify, rest) =>
  svar(data, { variables: ["y1", "y2"], lags: 1, identify, diagnostics: false, bootstrap: noBands, ...rest });
const pairOf = (draw) => (random) => [draw(random), draw(random)];
const [skewed, fat, uniform, gaussian] = [
  (random) => drawExponential(random) - 1,
  (random) => drawStudentT(random, 5) * Math.sqrt(0.6),
  (random) => Math.sqrt(12) * (random.uniform() - 0.5),
  (random) => random.normal(),
].map(pairOf);

describe("gradients equal finite differences", () => {
  const random = createRandom(1);
  const length = 40;
  const series = () => Float64Array.from({ length }, () => drawExponential(random));
  const { white } = whiten(fromColumns(range(3).map(() => series().map((value) => value - 1))));

  it.each([
    ["pml", likelihoodContrast(white, pseudoLikelihood("student-t", length))],
    ["pml with a mixture", likelihoodContrast(white, pseudoLikelihood("mixture", length))],
    ["tv-kml", likelihoodContrast(white, knownVarianceLikelihood(range(3).map(series), 0.4))],
    ["moment-gmm", momentContrast(white, efficientWeight(white))],
    ["distance-covariance", distanceCovarianceContrast(white, 20)],
  ])("for %s", (_, contrast) => {
    expect(
      gradientError(overAngles(contrast, randomRotation(3, random)), Float64Array.of(0.1, -0.4, 0.3)),
    ).toBeLessThan(1e-5);
  });

  it.each([
    ["student-t", densities.studentT],
    ["normal-mixture", densities.normalMixture],
  ])("for %s", (_, density) => {
    const shapes = rowsOf(white).flatMap(density.start);
    expect(
      gradientError(jointLoss(white, density), Float64Array.from([...randomRotation(3, random).data, ...shapes])),
    ).toBeLessThan(1e-6);
  });
});

describe.each([
  ["pml", pml(quick), fat],
  ["pml with a mixture", pml({ ...quick, density: "mixture" }), uniform],
  ["student-t", studentT(quick), fat],
  ["normal-mixture", normalMixture(quick), skewed],
  ["moment-gmm", momentGmm(), skewed],
  ["distance-covariance", distanceCovariance(quick), skewed],
])("%s", (_, identify, shocks) => {
  it("recovers the impact matrix, in its size too", async () => {
    const { arrays, verdict } = await fitTo(simulateVar(mixing, 1200, 1, shocks), identify);
    expectNear(arrays.impact.values, mixing, 0.15);
    expect(verdict.status).toBe("identified");
  });

  it("warns of Gaussian shocks", async () => {
    const statuses = [];
    for (const seed of range(10))
      statuses.push((await fitTo(simulateVar(mixing, 150, seed, gaussian), identify)).verdict.status);
    expect(statuses.filter((status) => status === "weak").length).toBeGreaterThanOrEqual(8);
  });

  it("is the same in any units and column order, and its replications converge", async () => {
    const frame = await exampleFrame("us_macro_quarterly.csv");
    const columns = new Map([...frame.columns, ["infl", frame.columns.get("infl").map((value) => value * 1e6)]]);
    const options = { lags: 4, from: "1975Q4", identify, diagnostics: false };
    const base = await svar(frame, { ...options, variables: ["gap", "infl", "gs1"], bootstrap: { replications: 20 } });
    const other = await svar(
      { ...frame, columns },
      { ...options, variables: ["gs1", "gap", "infl"], bootstrap: noBands },
    );
    const back = [1, 2, 0].map((i) => [1, 2, 0].map((j) => other.arrays.impact.values[i][j] / (i === 2 ? 1e6 : 1)));
    expectNear(back, base.arrays.impact.values, 1e-3);
    expect(base.statistics.failedReplications).toBe(0);
  });
});

it("a pseudo density with the wrong tails gives the wrong answer, and says so", async () => {
  const { arrays, verdict } = await fitTo(simulateVar(mixing, 600, 1, uniform), pml(quick));
  expect(amari(mixing, arrays.impact.values)).toBeGreaterThan(0.7);
  expect(verdict.summary).toContain("does not suit");
});

it("moment-gmm says that symmetric shocks alike in kurtosis are not identified", async () => {
  expect((await fitTo(simulateVar(mixing, 2000, 1, uniform), momentGmm())).verdict.status).toBe("weak");
});

it("tv-kml identifies Gaussian shocks from known variances, in either order", async () => {
  const [v1, v2] = [0, 1].map((j) => range(500).map((t) => (t % 2 === j ? 1 : 9)));
  const data = {
    ...simulateVar(mixing, 500, 1, (random, t) => [v1[t], v2[t]].map((v) => Math.sqrt(v) * random.normal())),
    v1,
    v2,
  };
  for (const variances of [
    ["v1", "v2"],
    ["v2", "v1"],
  ]) {
    expect(amari(mixing, (await fitTo(data, tvKml({ ...quick, variances }))).arrays.impact.values)).toBeLessThan(0.05);
  }
  expect(await refusal(fitTo(data, tvKml({ variances: ["y1"] })))).toMatch(/not positive/);
});

it.each([kml, hcKml])("asymptotic standard errors match the spread of estimates on white data", async (scheme) => {
  const [cos, sin] = [Math.cos(0.3), Math.sin(0.3)];
  const laplace = pairOf((random) => (drawExponential(random) - drawExponential(random)) / Math.SQRT2);
  const cells = [];
  for (const seed of range(60)) {
    const random = createRandom(seed);
    const rows = range(500)
      .map(() => laplace(random))
      .map(([a, b]) => [cos * a - sin * b, sin * a + cos * b]);
    const { values, stdErrors } = (
      await unmix(rows, { identify: scheme({ ...quick, white: true }), bootstrap: noBands })
    ).arrays.asymptoticImpact;
    cells.push([values[1][0], stdErrors[1][0]]);
  }
  expectNear(mean(cells.map(([value]) => value)), sin, 0.02);
  expectNear(mean(cells.map(([, error]) => error)) / standardDeviation(cells.map(([value]) => value)), 1, 0.25);
});

it("refuses to take data as white that are not", async () => {
  expect(
    await refusal(
      fitTo(
        simulateVar(
          [
            [3, 0],
            [0, 1],
          ],
          300,
          1,
          skewed,
        ),
        kml({ white: true }),
      ),
    ),
  ).toMatch(/not white/);
});

describe("tests of the shocks", () => {
  const rejects = (result, name, subject) => findTest(result, name, subject).pValue < 0.02;

  it("tell the Gaussian shock from the other, and accept what is true", async () => {
    const result = await fitTo(
      simulateVar(mixing, 600, 1, (random) => [random.normal(), skewed(random)[0]]),
      kml({ simulations: 99 }),
    );
    expect(["y1", "y2"].map((shock) => rejects(result, "shock-normality", shock))).toEqual([false, true]);
    expect(["independence", "co-heteroskedasticity", "fundamentalness"].map((name) => rejects(result, name))).toEqual([
      false,
      false,
      false,
    ]);
  });

  it("find shared volatility", async () => {
    const result = await fitTo(
      simulateVar(mixing, 600, 1, (random, t) => skewed(random).map((value) => (t < 300 ? 1 : 4) * value)),
      kml(quick),
    );
    expect(["independence", "co-heteroskedasticity"].map((name) => rejects(result, name))).toEqual([true, true]);
  });

  it.each([
    [0.5, false],
    [-2, true],
  ])("reject fundamentalness for a moving average with coefficient %d: %s", async (theta, expected) => {
    const random = createRandom(1);
    const shocks = range(1001).map(() => drawExponential(random));
    const y = range(1000).map((t) => shocks[t + 1] + theta * shocks[t]);
    expect(
      rejects(await svar({ y }, { variables: ["y"], lags: 6, identify: kml(), bootstrap: noBands }), "fundamentalness"),
    ).toBe(expected);
  });
});

it("hc-kml gives other bandwidths as separate runs would, and correlates outside series", async () => {
  const truth = [];
  const data = simulateVar(mixing, 300, 1, (random, t) => {
    const shocks = skewed(random);
    truth.push(t < 50 ? null : shocks[1]);
    return shocks;
  });
  const { arrays } = await fitTo(
    { ...data, truth },
    hcKml({ ...quick, bandwidth: 8, bandwidths: [12, 4], outside: ["truth"] }),
  );
  const alone = await fitTo(data, hcKml({ ...quick, bandwidth: 12 }));
  expect(arrays.irfByBandwidth.labels.bandwidth).toEqual([4, 8, 12]);
  expectNear(arrays.irfByBandwidth.values[2], alone.arrays.irf.values, 1e-8);
  expectNear(arrays.variancePathByBandwidth.values[2], alone.arrays.variancePath.values, 1e-8);
  expectNear(arrays.outsideCorrelation.values[0][0], [0, 1], 0.12);
});
