import { mean, normalCdf, normalDensity, normalLogCdf } from "@shockwise/distributions";
import { fromColumns } from "@shockwise/linalg";
import { gradientError, numericalHessian, numericalJacobian } from "@shockwise/optimize";
import { expect, test } from "vitest";
import { exampleFrame, expectNear, findTest, range, warningCodes } from "#testing";
import { fitBinaryChoice } from "../src";
import { standardise } from "../src/design";
import { firstStepDeviance } from "../src/first-step";
import { Deviance } from "../src/likelihood/deviance";
import { effectsOf } from "../src/likelihood/effect-channels";
import { hessianOf } from "../src/likelihood/hessian";
import { averagePartialEffects } from "../src/likelihood/partial-effects";
import { links } from "../src/links";
import { model, parameter, simulate } from "./designs";
import reference from "./reference/mroz.json";

const mroz = Object.fromEntries((await exampleFrame("mroz.csv")).columns);
const women = { ...mroz, college: mroz.educ.map((years) => years - 12) };
const exogenous = ["educ", "kidslt6", "city"];
const participation = { y: "inlf", endogenous: "nwifeinc", exogenous, varianceRegressors: ["college", "city"] };
const ratios = (rows, key, expected) => rows.map((row, i) => row[key] / expected[i]);

test.each([
  ["probit", {}],
  ["logit", { method: "logit" }],
  ["both", { heteroskedastic: "both" }],
])("%s agrees with R on estimates, partial effects and both kinds of error", async (name, options) => {
  const expected = reference[name];
  for (const covariance of ["hessian", "sandwich"]) {
    const { parameters, statistics } = await fitBinaryChoice(women, { ...participation, ...options, covariance });
    expectNear(statistics.logLikelihood, expected.logLikelihood, 1e-10);
    // In R, educ also moves sigma1. Here only its copy does, so its partial effect is checked below.
    const first = name === "both" ? 1 : 0;
    const rows = parameters.slice(first);
    expectNear(
      rows.map(({ estimate }) => estimate),
      expected.estimates.slice(first),
      1e-5,
    );
    expectNear(
      ratios(rows, "stdError", expected[covariance].slice(first)),
      rows.map(() => 1),
      1e-3,
    );
    expectNear(
      parameters.slice(4, 9).map(({ naive }) => naive),
      expected.naive,
      1e-6,
    );
  }
});

test("a partial effect includes what acts through the choice's variance", async () => {
  const options = { ...participation, varianceRegressors: ["educ", "city"], heteroskedastic: "both" };
  expectNear(parameter(await fitBinaryChoice(women, options), "ape: educ").estimate, reference.both.estimates[0], 1e-5);
});

test("the profile interval and the test of heteroskedasticity agree with R", async () => {
  const result = await fitBinaryChoice(women, participation);
  const [{ lower, upper }] = result.confidenceSets[0].intervals;
  expectNear([lower, upper], reference.probit.interval, 5e-5);
  expectNear(findTest(result, "heteroskedasticity").statistic, reference.koenker, 1e-9);
});

test("the interpolated log Phi and its slope agree with the exact ones", () => {
  const slope = new Float64Array(1);
  for (let index = -35; index < 10; index += 0.0137) {
    expectNear(links.probit.sumLogCdf(Float64Array.of(index), slope), normalLogCdf(index), 1e-13);
    expectNear(slope[0], normalDensity(index) / normalCdf(index), index < -30 ? 1e-7 : 1e-11);
  }
});

test("the gradients agree with finite differences", () => {
  const { y1, y2, x, v } = simulate(200, 1);
  const [regressors, varianceRegressors] = [y2, v].map((last) => fromColumns([x.map(() => 1), x, last]));
  const design = standardise({ signs: y1.map((y) => 2 * y - 1), regressors, varianceRegressors });
  const point = range(11).map((j) => 0.4 * Math.sin(j + 1));
  for (const link of Object.values(links)) {
    expect(gradientError(new Deviance(design, link, true).objective, point)).toBeLessThan(1e-6);
    expect(gradientError(new Deviance(design, link, false).objective, point.slice(0, 9))).toBeLessThan(1e-6);
  }
  expect(gradientError(firstStepDeviance(design, new Float64Array(200)), point.slice(0, 5))).toBeLessThan(1e-6);
});

test.each([
  ["probit", true],
  ["logit", true],
  ["probit", false],
])("the Hessian and the partial effects' gradients agree with finite differences: %s, both %s", (name, isBoth) => {
  const { y1, y2, x, v } = simulate(201, 1);
  const [ones, dummy, square] = [x.map(() => 1), v.map((value) => Number(value > 5)), x.map((value) => value ** 2 / 3)];
  const regressors = fromColumns([ones, x, square, dummy, y2]);
  const varianceRegressors = fromColumns([ones, dummy, x, square]);
  const design = standardise({ signs: y1.map((y) => 2 * y - 1), regressors, varianceRegressors });
  const deviance = new Deviance(design, links[name], isBoth);
  const point = Float64Array.from(range(deviance.at.end), (j) => 0.3 * Math.sin(j + 1));
  expectNear(hessianOf(deviance, point).data, numericalHessian(deviance.objective, point), 1e-5);
  const effects = [...effectsOf(regressors, [0, 2, 3, 1, -1]).values()];
  const effectsAt = (at) => averagePartialEffects(deviance, effects, at);
  const { data } = numericalJacobian((at) => effectsAt(at).map(({ value }) => value), point);
  expect(effects).toHaveLength(3);
  expectNear(
    effectsAt(point).flatMap(({ gradient }) => [...gradient]),
    data,
    1e-8,
  );
});

test.each([
  [{}, {}],
  [{ logistic: true }, { method: "logit" }],
  [{ alpha: 0, alpha1: 0.8 }, { heteroskedastic: "both" }],
])("it recovers the truth of the design %o", async (design, options) => {
  const result = await fitBinaryChoice(simulate(10_000, 1, design), { ...model, ...options });
  expectNear(
    ["y2", "rho", "x"].map((name) => parameter(result, name).estimate),
    [0.5, -0.6, 0.4],
    0.07,
  );
  expect(findTest(result, "exogeneity").pValue).toBeLessThan(1e-6);
  expect(result.warnings).toEqual([]);
});

test("it follows a change of units and origin", async () => {
  const data = simulate(500, 2);
  const moved = { ...data, y2: data.y2.map((value) => 1e5 * value + 3e5), x: data.x.map((value) => value / 1e3 + 1) };
  const [before, after] = await Promise.all([data, moved].map((columns) => fitBinaryChoice(columns, model)));
  expectNear(1e5 * parameter(after, "y2").estimate, parameter(before, "y2").estimate, 1e-6);
  expectNear(1e5 * after.confidenceSets[0].intervals[0].upper, before.confidenceSets[0].intervals[0].upper, 1e-5);
});

test.each([
  [{ alpha: 0 }, {}],
  [{ alpha: 0.8, alpha1: 0.8 }, { heteroskedastic: "both" }],
])("it warns, and withholds the test of exogeneity, in the design %o", async (design, options) => {
  const result = await fitBinaryChoice(simulate(500, 1, design), { ...model, ...options });
  expect(warningCodes(result)).toContain("weak-identification");
  expect(findTest(result, "exogeneity").pValue).toBeUndefined();
  expect(parameter(result, "y2").lower).toBeUndefined();
});

test("an unbounded likelihood is not reported as converged", async () => {
  const data = simulate(300, 1);
  // A dummy fits two equal rows exactly, so their variance can shrink to nothing.
  for (const name of ["x", "y2"]) data[name][1] = data[name][0];
  data.y1.set([0, 1]);
  const pair = data.x.map((_, i) => Number(i < 2));
  const result = await fitBinaryChoice({ ...data, pair }, { ...model, exogenous: ["x", "pair"] });
  expect(warningCodes(result)).toContain("not-converged");
});

test("a partial effect includes what acts through the column's square", async () => {
  const data = { ...mroz, expersq: mroz.expersq.map((value) => value / 100) };
  const regressors = ["expersq", "educ", "exper", "nwifeinc"];
  const result = await fitBinaryChoice(data, {
    ...participation,
    exogenous: regressors.slice(0, 3),
    varianceRegressors: ["educ"],
  });
  const slope = (name) => parameter(result, name).naive;
  const effects = data.exper.map((years, i) => {
    const index = regressors.reduce((sum, name) => sum + slope(name) * data[name][i], slope("const"));
    return normalDensity(index) * (slope("exper") + (2 * slope("expersq") * years) / 100);
  });
  expectNear(parameter(result, "ape: exper").naive, mean(effects), 1e-9);
  expect(parameter(result, "ape: expersq")).toBeUndefined();
});

test("with both variances moving, the verdict and the partial effect ignore the origin of z", async () => {
  const data = simulate(500, 4, { special: 1 });
  const options = { ...model, exogenous: ["x", "v"], varianceRegressors: ["x"], heteroskedastic: "both" };
  const years = { ...data, x: data.x.map((value) => 1900 - 50 * value) };
  const [before, after] = await Promise.all([data, years].map((columns) => fitBinaryChoice(columns, options)));
  expect([before.verdict.status, after.verdict.status]).toEqual(["identified", "identified"]);
  expectNear(parameter(after, "ape: y2").estimate, parameter(before, "ape: y2").estimate, 1e-6);
});
