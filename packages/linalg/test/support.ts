import { expect } from "vitest";
import { type Matrix, zeros } from "../src/index.js";

/** Standard normal draws from a Lehmer generator. */
export function normals(count: number, seed = 1): Float64Array {
  let state = 1 + ((seed * 987_654_323) % 2_147_483_646);
  const uniform = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  return new Float64Array(count).map(() => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform()));
}

export function randomMatrix(rows: number, cols: number, seed = 1): Matrix {
  return { rows, cols, data: normals(rows * cols, seed) };
}

export function mapEntries(m: Matrix, entry: (value: number, i: number, j: number) => number): Matrix {
  return { ...m, data: m.data.map((value, at) => entry(value, Math.floor(at / m.cols), at % m.cols)) };
}

/** An `out` that shows any entry left unwritten. */
export function dirty(rows: number, cols: number): Matrix {
  return mapEntries(zeros(rows, cols), () => Number.NaN);
}

export function largestGap(actual: ArrayLike<number>, expected: ArrayLike<number>): number {
  expect(actual.length).toBe(expected.length);
  return Array.from(actual).reduce((gap, value, i) => Math.max(gap, Math.abs(value - expected[i])), 0);
}

export function expectClose(actual: Matrix | null | undefined, expected: Matrix, tolerance = 1e-11): void {
  expect([actual?.rows, actual?.cols]).toEqual([expected.rows, expected.cols]);
  expect(largestGap(actual?.data ?? [], expected.data)).toBeLessThan(tolerance);
}

export function present<T>(value: T | null): T {
  if (value === null) throw new Error("Expected a result, but got null.");
  return value;
}
