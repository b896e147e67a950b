import { expect, it } from "vitest";
import { findRoot, minimizeScalar } from "../src/index.js";

type Case = [name: string, f: (x: number) => number, lower: number, upper: number, answer: number, calls: number];

it.each<Case>([
  ["a smooth function", (x) => x * x - 2, 0, 2, Math.SQRT2, 12],
  ["tiny values", (x) => 1e-200 * Math.cos(x), 0, 3, Math.PI / 2, 50],
  ["a flat root", (x) => (x - 1) ** 9, -3, 4, 1, 150],
  ["a jump", (x) => (x < 0.3 ? -1 : 1), 0, 1, 0.3, 50],
  ["an infinite end", Math.log, 0, 5, 1, 15],
  ["a root at an end", (x) => x, 0, 1, 0, 2],
])("findRoot handles %s", (_, f, lower, upper, answer, calls) => {
  const visited: number[] = [];
  const root = findRoot((x) => f(record(visited, x)), lower, upper);
  expect(Math.abs(root - answer)).toBeLessThan(1.01e-12);
  expect(visited.length).toBeLessThanOrEqual(calls);
});

it.each<Case>([
  ["a smooth function", (x) => x - Math.log(x), 0, 5, 1, 20],
  ["a kink", (x) => Math.abs(x - 0.3), -1, 1, 0.3, 50],
  ["a minimum at an end", (x) => x, 1, 2, 1, 50],
  ["NaN on part of the interval", (x) => x - Math.log(x), -5, 5, 1, 30],
])("minimizeScalar handles %s", (_, f, lower, upper, answer, calls) => {
  const visited: number[] = [];
  const { x, value } = minimizeScalar((at) => f(record(visited, at)), lower, upper);
  expect(x).toBeCloseTo(answer, 7);
  expect(value).toBe(f(x));
  expect(visited.length).toBeLessThanOrEqual(calls);
});

it("refuses intervals that it cannot search", () => {
  expect(() => findRoot(Math.exp, 0, 1)).toThrow(/same sign/);
  expect(() => findRoot(Math.log, -1, 2)).toThrow(/NaN at -1/);
  expect(() => findRoot(Math.sin, -1, 1, NaN)).toThrow(/tolerance/);
  expect(() => minimizeScalar(Math.exp, 1, 0)).toThrow(/lower end first/);
  expect(() => minimizeScalar(Math.exp, 0, Infinity)).toThrow(/finite/);
});

function record(visited: number[], x: number): number {
  visited.push(x);
  return x;
}
