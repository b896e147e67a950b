import type { Objective } from "../src/index.js";

/** A seeded uniform stream (Park and Miller). */
export function uniformStream(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

/** A one-parameter objective. */
export function scalar(f: (x: number) => number, derivative: (x: number) => number): Objective {
  return (x, gradient) => {
    gradient[0] = derivative(x[0]);
    return f(x[0]);
  };
}

/** A sum of squares, from rows that hold a residual and then its derivatives. */
export function squares(rows: (x: Float64Array) => number[][]): Objective {
  return (x, gradient) => {
    gradient.fill(0);
    let sum = 0;
    for (const [residual, ...derivatives] of rows(x)) {
      sum += residual * residual;
      for (const [i, derivative] of derivatives.entries()) gradient[i] += 2 * residual * derivative;
    }
    return sum;
  };
}

/** Rosenbrock's valley, once for each pair of parameters. */
export const rosenbrock: Objective = (x, gradient) => {
  let sum = 0;
  for (let i = 0; i < x.length; i += 2) {
    const gap = x[i + 1] - x[i] ** 2;
    sum += 100 * gap ** 2 + (1 - x[i]) ** 2;
    gradient[i] = -400 * x[i] * gap - 2 * (1 - x[i]);
    gradient[i + 1] = 200 * gap;
  }
  return sum;
};

const beale = squares(([a, b]) =>
  [1.5, 2.25, 2.625].map((y, i) => [y - a * (1 - b ** (i + 1)), b ** (i + 1) - 1, a * (i + 1) * b ** i]),
);
const wood = squares(([a, b, c, d]) => [
  [10 * (b - a * a), -20 * a, 10],
  [1 - a, -1],
  [d - c * c, 0, 0, -2 * c, 1].map((v) => v * Math.sqrt(90)),
  [1 - c, 0, 0, -1],
  [b + d - 2, 0, 1, 0, 1].map((v) => v * Math.sqrt(10)),
  [b - d, 0, 1, 0, -1].map((v) => v / Math.sqrt(10)),
]);
const powellSingular = squares(([a, b, c, d]) => [
  [a + 10 * b, 1, 10],
  [c - d, 0, 0, 1, -1].map((v) => v * Math.sqrt(5)),
  [b - 2 * c, 0, 2, -4].map((v) => v * (b - 2 * c)),
  [a - d, 2, 0, 0, -2].map((v) => v * (a - d) * Math.sqrt(10)),
]);
const powellScaled = squares(([a, b]) => [
  [1e4 * a * b - 1, 1e4 * b, 1e4 * a],
  [Math.exp(-a) + Math.exp(-b) - 1.0001, -Math.exp(-a), -Math.exp(-b)],
]);
const brownScaled = squares(([a, b]) => [
  [a - 1e6, 1],
  [b - 2e-6, 0, 1],
  [a * b - 2, b, a],
]);

/** Problems of Moré, Garbow and Hillstrom (1981) with their usual starts. Each has minimum 0. */
export const classics: [string, Objective, number[]][] = [
  ["Rosenbrock", rosenbrock, [-1.2, 1]],
  ["Rosenbrock in 100 dimensions", rosenbrock, Array.from({ length: 100 }, (_, i) => (i % 2 ? 1 : -1.2))],
  ["Beale", beale, [1, 1]],
  ["Wood", wood, [-3, -1, -3, -1]],
  ["Powell singular", powellSingular, [3, -1, 0, 1]],
  ["Powell badly scaled", powellScaled, [0, 1]],
  ["Brown badly scaled", brownScaled, [1, 1]],
];

/** Least squares with correlated columns, whose scales span `decades` powers of ten. */
export function randomLeastSquares(uniform: () => number, n: number, decades = 0): Objective {
  const scales = Array.from({ length: n }, () => 10 ** (decades * (uniform() - 0.5)));
  const rows = Array.from({ length: n + 5 }, () => ({
    y: 10 * (uniform() - 0.5),
    z: scales.map((scale) => scale * (uniform() - 0.3)),
  }));
  return squares((x) => rows.map(({ y, z }) => [z.reduce((sum, v, i) => sum + v * x[i], -y), ...z]));
}

/** The negative normal log likelihood in (mean, variance), which is NaN for a negative variance. */
export function normalLikelihood(data: number[]): Objective {
  return ([mean, variance], gradient) => {
    gradient.fill(0);
    let sum = 0;
    for (const y of data) {
      const square = (y - mean) ** 2 / variance;
      sum += (Math.log(variance) + square) / 2;
      gradient[0] -= (y - mean) / variance;
      gradient[1] += (1 - square) / (2 * variance);
    }
    return sum;
  };
}
