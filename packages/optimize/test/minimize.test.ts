import { describe, expect, it } from "vitest";
import { type MinimizeOptions, minimize, multiStart, type Objective, withNumericalGradient } from "../src/index.js";
import {
  classics,
  normalLikelihood,
  randomLeastSquares,
  rosenbrock,
  scalar,
  squares,
  uniformStream,
} from "./problems.js";

describe("without bounds", () => {
  it.each(classics)("solves %s", (_, objective, start) => {
    const result = minimize(objective, start, { gradientTolerance: 1e-9 });
    expect(result.converged).toBe(true);
    expect(result.value).toBeLessThan(1e-12);
  });

  it("counts its evaluations, needs few, and leaves the start alone", () => {
    let calls = 0;
    const start = Float64Array.of(-1.2, 1);
    const result = minimize((x, gradient) => {
      calls++;
      return rosenbrock(x, gradient);
    }, start);
    expect(result.evaluations).toBe(calls);
    expect(calls).toBeLessThan(60);
    expect([...start]).toEqual([-1.2, 1]);
  });

  it.each([1e-4, 1, 1e4])("finds a mean and variance in units of %d, backing off from the domain's edge", (unit) => {
    const uniform = uniformStream(1);
    const data = Array.from({ length: 2000 }, () => unit * uniform());
    const mean = data.reduce((sum, y) => sum + y) / data.length;
    const variance = data.reduce((sum, y) => sum + (y - mean) ** 2, 0) / data.length;
    const { x, converged } = minimize(normalLikelihood(data), [0, unit ** 2]);
    expect(converged).toBe(true);
    expect(x[0] / mean).toBeCloseTo(1, 4);
    expect(x[1] / variance).toBeCloseTo(1, 4);
  });

  it("reaches the same value whatever the scales of the parameters", () => {
    for (let seed = 1; seed <= 50; seed++) {
      const [plain, scaled] = [0, 8].map((decades) =>
        minimize(randomLeastSquares(uniformStream(seed), 6, decades), new Float64Array(6)),
      );
      expect(scaled.converged).toBe(true);
      expect(scaled.value).toBeCloseTo(plain.value, 5);
    }
  });

  it("takes one step given the exact inverse Hessian, and recovers from a useless one", () => {
    const objective = squares(([a, b]) => [
      [a + b - 3, 1, 1],
      [b - 2, 0, 1],
    ]);
    const exact = minimize(objective, [9, -7], { inverseHessian: Float64Array.of(1, -0.5, -0.5, 0.5) });
    expect(exact).toMatchObject({ x: Float64Array.of(1, 2), evaluations: 2 });
    for (const diagonal of [-1, 0, 1e-80, 1e80, NaN]) {
      const result = minimize(objective, [9, -7], { inverseHessian: Float64Array.of(diagonal, 0, 0, diagonal) });
      expect(result.value).toBeLessThan(1e-12);
    }
  });

  it("caps each step", () => {
    const objective = squares(([x]) => [[x - 100, 1]]);
    expect(minimize(objective, [0], { maxStep: 0.5, maxIterations: 10 }).x[0]).toBeCloseTo(5, 12);
  });

  it("works from a numerical gradient", () => {
    const result = minimize(
      withNumericalGradient(([a, b]) => 1e5 + Math.cosh(a - 2) + (a - b) ** 2),
      [0, 5],
    );
    expect(result.converged).toBe(true);
    expect(result.x[1]).toBeCloseTo(2, 4);
  });
});

describe("with bounds", () => {
  it("meets the KKT conditions of random problems without leaving the box", () => {
    const uniform = uniformStream(7);
    for (const n of [...Array.from({ length: 300 }, (_, i) => 1 + (i % 12)), 100]) {
      const objective = randomLeastSquares(uniform, n, 2);
      const lower = Array.from({ length: n }, () => (uniform() < 0.2 ? -Infinity : -uniform()));
      const upper = lower.map((bound) => (uniform() < 0.1 && bound > -Infinity ? bound : uniform()));
      const guarded: Objective = (x, gradient) => {
        if (x.some((v, i) => v < lower[i] || v > upper[i])) throw new Error("Outside the bounds");
        return objective(x, gradient);
      };
      const start = lower.map(() => 4 * uniform() - 2);
      const { x, reason } = minimize(guarded, start, { lower, upper });
      const gradient = new Float64Array(n);
      objective(x, gradient);
      expect(reason, `${n} parameters`).toMatch(/gradient|precision/);
      for (const [i, slope] of gradient.entries()) {
        if (x[i] > lower[i]) expect(slope).toBeLessThan(1e-5);
        if (x[i] < upper[i]) expect(slope).toBeGreaterThan(-1e-5);
      }
    }
  });

  it("lands exactly on a bound, even from a hair's breadth away", () => {
    for (const first of [-1.2, 0.5 - 1e-16]) {
      const { x, converged } = minimize(rosenbrock, [first, 1], { upper: [0.5, Infinity] });
      expect([converged, x[0]]).toEqual([true, 0.5]);
      expect(x[1]).toBeCloseTo(0.25, 7);
    }
  });

  it("stays off a bound at which the objective is infinite", () => {
    const barrier = scalar(
      (x) => 1000 * x - Math.log(x),
      (x) => 1000 - 1 / x,
    );
    expect(minimize(barrier, [5], { lower: [0] }).x[0]).toBeCloseTo(0.001, 10);
  });
});

describe("the verdict", () => {
  const tampered =
    (change: (slope: number, i: number) => number): Objective =>
    (x, gradient) => {
      const value = rosenbrock(x, gradient);
      gradient.set(gradient.map(change));
      return value;
    };
  const valley: Objective = ([a, b], gradient) => {
    gradient.set([2 * (a - b) - 1, -2 * (a - b) - 1]);
    return (a - b) ** 2 - a - b;
  };

  it.each<[string, Objective, number[]]>([
    ["a gradient of the wrong sign", tampered((slope) => -slope), [-1.2, 1]],
    ["a gradient with an offset", tampered((slope) => slope + 0.3), [-1.2, 1]],
    ["a gradient with a missing element", tampered((slope, i) => i * slope), [-1.2, 1]],
    [
      "a gradient that vanishes on the way down",
      scalar(
        (x) => (x - 9) ** 2,
        (x) => 2 * (x - 5),
      ),
      [0],
    ],
    [
      "a line",
      scalar(
        (x) => -x,
        () => -1,
      ),
      [0],
    ],
    [
      "a line under a huge constant",
      scalar(
        (x) => 1e30 - x,
        () => -1,
      ),
      [0],
    ],
    [
      "a concave function",
      scalar(
        (x) => -x * x,
        (x) => -2 * x,
      ),
      [1],
    ],
    [
      "a fall to overflow",
      scalar(
        (x) => -Math.exp(x),
        (x) => -Math.exp(x),
      ),
      [1],
    ],
    [
      "a fall that flattens",
      scalar(
        (x) => -Math.log(x),
        (x) => -1 / x,
      ),
      [1],
    ],
    ["a pole", scalar(Math.log, (x) => 1 / x), [1]],
    ["a start on a maximum", scalar(Math.cos, (x) => -Math.sin(x)), [0]],
    ["an endless valley", valley, [0, 0]],
    ["an endless valley entered from the side", valley, [3, -1]],
    ["a collapsing variance", normalLikelihood([1]), [0, 1]],
    [
      "a slope that ends at the domain's edge",
      scalar(
        (x) => (x < 1 ? NaN : x * x),
        (x) => 2 * x,
      ),
      [3],
    ],
  ])("is not convergence for %s", (_, objective, start) => {
    expect(minimize(objective, start)).toMatchObject({ converged: false });
  });

  it("is not convergence far down a slanted valley, where rounding hides the slope", () => {
    const uniform = uniformStream(5);
    for (let trial = 0; trial < 100; trial++) {
      const slant = uniform();
      const objective: Objective = ([a, b], gradient) => {
        gradient.set([2 * (a - slant * b) - 1, -2 * slant * (a - slant * b)]);
        return (a - slant * b) ** 2 - a;
      };
      expect(minimize(objective, [uniform(), uniform()]).converged).toBe(false);
    }
  });

  it("reports the iteration limit", () => {
    const result = minimize(rosenbrock, [-1.2, 1], { maxIterations: 3 });
    expect(result).toMatchObject({ converged: false, reason: "iterations", iterations: 3 });
  });

  it("reports a start that is not finite", () => {
    const failure = { converged: false, reason: "not-finite" };
    expect(minimize(rosenbrock, [NaN, 1])).toMatchObject(failure);
    expect(
      minimize(
        scalar(
          () => Infinity,
          () => 0,
        ),
        [1],
      ),
    ).toMatchObject(failure);
    expect(
      minimize(
        scalar(
          () => 1,
          () => NaN,
        ),
        [1],
      ),
    ).toMatchObject(failure);
  });

  it("reports precision when the tolerance is out of reach", () => {
    const objective = randomLeastSquares(uniformStream(3), 5);
    const result = minimize(objective, new Float64Array(5), { gradientTolerance: 0 });
    expect(result).toMatchObject({ converged: true, reason: "precision" });
    expect(result.gradientNorm).toBeLessThan(1e-12);
    const steep = minimize(
      squares(([x]) => [[1e9 * (x * x - 2), 2e9 * x]]),
      [1],
    );
    expect(steep.reason).toBe("precision");
    expect(steep.x[0]).toBeCloseTo(Math.SQRT2, 14);
  });

  it.each<MinimizeOptions>([
    { lower: [0] },
    { lower: [0, 2], upper: [1, 1] },
    { upper: [NaN, 1] },
    { maxStep: 0 },
    { maxIterations: NaN },
    { gradientTolerance: -1 },
    { inverseHessian: new Float64Array(2) },
  ])("is withheld for the options %o", (options) => {
    expect(() => minimize(rosenbrock, [0, 0], options)).toThrow(RangeError);
  });
});

describe("multiStart", () => {
  const wells = scalar(
    (x) => (x * x - 1) ** 2 + x ** 3 / 3 - x,
    (x) => (4 * x + 1) * (x * x - 1),
  );

  it("finds the deeper well and counts the starts that reach it", () => {
    const { best, minima, agreeing } = multiStart(wells, [[NaN], [-1.1], [0.8], [1.3]]);
    expect(best.value).toBeCloseTo(-2 / 3, 12);
    expect(minima.map((run) => Math.round(run.x[0]))).toEqual([NaN, -1, 1, 1]);
    expect(agreeing).toBe(2);
  });

  it("prefers convergence only among equal values", () => {
    expect(multiStart(wells, [[-1], [0.9]], { maxIterations: 0 }).best.converged).toBe(false);
    expect(multiStart(wells, [[1 + 1e-9], [1]], { maxIterations: 0, gradientTolerance: 0 }).best.converged).toBe(true);
  });

  it("says when nothing worked", () => {
    expect(multiStart(wells, [[NaN]])).toMatchObject({ best: { reason: "not-finite" }, agreeing: 0 });
    expect(() => multiStart(wells, [])).toThrow(/at least one/);
  });
});
