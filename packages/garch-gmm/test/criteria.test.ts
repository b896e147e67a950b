import { chiSquaredQuantile, createRandom, drawChiSquared } from "@shockwise/distributions";
import { fromColumns } from "@shockwise/linalg";
import { gradientError } from "@shockwise/optimize";
import { expect, test } from "vitest";
import { expectNear, range } from "#testing";
import { conditionalCriticalValue, conditionalPValue } from "../src/gmm/conditional-test";
import { criterion, weightFactor } from "../src/gmm/criterion";
import { Moments } from "../src/gmm/moments";
import { Deviance } from "../src/likelihood/deviance";
import { standardise } from "../src/system";
import { designs, simulate } from "./designs";

const { y1, y2, x } = simulate(designs.strong, 300, 1);
const system = standardise(y1, y2, fromColumns([x.map(() => 1), x]));
const means = [0.03, -0.02, 0.05, 0.01];
const point = Float64Array.of(0.3, 0.8, -0.1, 0.05, 0.9, ...means);

test.each([
  [2, 0],
  [5, 0],
  [5, 3],
])("J has the right gradient with K = %i and %i Bartlett lags", (lags, hacLags) => {
  const moments = new Moments(system, lags);
  const fixed = weightFactor(
    moments,
    point.map((value) => 0.9 * value),
    hacLags,
  );
  expect(gradientError(criterion(moments, hacLags), point)).toBeLessThan(1e-6);
  expect(gradientError(criterion(moments, hacLags, fixed), point)).toBeLessThan(1e-6);
});

test("the likelihood has the right gradient", () => {
  const at = [-0.3, 0.3, 0.2, 0.6, 0.3, 0.25, 0.2, 0.9, 0.4, 0.3, ...means];
  expect(gradientError(new Deviance(system).objective, at)).toBeLessThan(1e-6);
});

test("the conditional law has its two limits, and agrees with simulation between them", () => {
  expectNear(conditionalCriticalValue(0.95, 1e9, 16), chiSquaredQuantile(0.95, 1), 1e-5);
  expectNear(conditionalCriticalValue(0.95, 0, 16), chiSquaredQuantile(0.95, 17), 1e-5);
  const random = createRandom(1);
  const exceeding = range(40_000).filter(() => {
    const [one, rest] = [random.normal() ** 2, drawChiSquared(random, 16)];
    return (one + rest - 20 + Math.sqrt((one + rest + 20) ** 2 - 80 * rest)) / 2 > 7;
  });
  expectNear(conditionalPValue(7, 20, 16), exceeding.length / 40_000, 0.005);
});
