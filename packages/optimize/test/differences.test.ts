import { expect, it } from "vitest";
import { gradientError, numericalGradient, numericalHessian } from "../src/index.js";
import { classics, normalLikelihood, rosenbrock, scalar } from "./problems.js";

it("differentiates inside a domain and at its edges", () => {
  const f = ([x]: Float64Array) => (x < 0 || x > 1 ? NaN : Math.exp(x));
  for (const x of [0, 0.5, 1]) expect(numericalGradient(f, [x])[0]).toBeCloseTo(Math.exp(x), 8);
});

it("recovers Rosenbrock's Hessian, and gives NaN at the domain's edge", () => {
  const hessian = numericalHessian(rosenbrock, [1, 1]);
  for (const [i, expected] of [802, -400, -400, 200].entries()) expect(hessian[i]).toBeCloseTo(expected, 6);
  expect(numericalHessian(normalLikelihood([1, 2]), [0, 1e-12])[3]).toBeNaN();
});

it("passes right gradients and fails wrong, unwritten or undefined ones", () => {
  for (const [, objective, start] of classics.slice(0, 5)) expect(gradientError(objective, start)).toBeLessThan(1e-7);
  expect(
    gradientError(
      scalar(Math.exp, (x) => 1.01 * Math.exp(x)),
      [2],
    ),
  ).toBeCloseTo(0.01 / 1.01, 8);
  expect(gradientError(() => 1, [2])).toBe(Infinity);
  expect(
    gradientError(
      scalar(Math.log, (x) => 1 / x),
      [-1],
    ),
  ).toBe(Infinity);
});
