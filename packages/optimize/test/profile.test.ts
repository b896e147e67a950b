import { expect, test } from "vitest";
import { expectNear } from "#testing";
import { numericalJacobian } from "../src/index.js";
import { fixedAt, minimizeTied, traceProfile } from "../src/internal";

function bowl([a, b], gradient) {
  gradient.set([2 * (a - 1), 2 * (b - 3)]);
  return (a - 1) ** 2 + (b - 3) ** 2;
}

test("a tie projects a bowl's minimum on a line, in one step when given the Hessian", () => {
  const twiceFirst = {
    index: 1,
    value(x, slopes) {
      slopes[0] = 2;
      return 2 * x[0];
    },
  };
  const settings = { hessian: Float64Array.of(2, 0, 0, 2), maxIterations: 1 };
  expectNear(minimizeTied(bowl, [0, 9], [twiceFirst], settings).x, [1.4, 2.8], 1e-3);
  expectNear(minimizeTied(bowl, [0, 0], [fixedAt(0, 5)]).x, [5, 3], 1e-6);
});

test("a profile's level set may be in pieces, and open at the grid's end", () => {
  const x = new Float64Array(0);
  const solve = (at) => ({ value: Math.sin(at) ** 2, x });
  const { intervals } = traceProfile(solve, { at: 0, value: 0, x }, [-1, 1, 2, 3], 0.25);
  expect(intervals).toHaveLength(2);
  expectNear(
    [intervals[0].lower, intervals[0].upper, intervals[1].lower],
    [-Math.PI / 6, Math.PI / 6, (5 * Math.PI) / 6],
    1e-3,
  );
  expect(intervals[1].upper).toBeUndefined();
});

test("a Jacobian has a row for each element", () => {
  const { data } = numericalJacobian(([a, b]) => [a * b, Math.exp(a), b], [1, 2]);
  expectNear(data, [2, 1, Math.E, 0, 0, 1], 1e-8);
});
