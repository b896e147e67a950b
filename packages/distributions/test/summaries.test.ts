import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as d from "../src/index.js";

function expectAsSorting(values: Float64Array, probabilities: number[]): void {
  const sorted = values.toSorted();
  const expected = probabilities.map((p) => {
    const position = (sorted.length - 1) * p;
    const [below, above] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
    return below === above ? below : (1 - (position % 1)) * below + (position % 1) * above;
  });
  // Adding zero makes -0 and 0 alike.
  expect(Array.from(d.quantiles(values, probabilities), (q) => q + 0)).toEqual(expected.map((q) => q + 0));
}

describe("quantiles", () => {
  it("interpolates as R's type 7, into `out`, leaving the input alone", () => {
    const values = Float64Array.of(9, 1, 4, 2);
    const out = new Float64Array(4);
    expect(d.quantiles(values, [0.75, 0, 0.5, 1], out)).toBe(out);
    expect([...out]).toEqual([5.25, 1, 3, 9]);
    expect([...values]).toEqual([9, 1, 4, 2]);
  });

  it("agrees with sorting on arbitrary doubles", () => {
    const value = fc.oneof(fc.double({ noNaN: true }), fc.constantFrom(0, 1, Infinity, -Infinity));
    const values = fc.array(value, { minLength: 1, maxLength: 200, size: "max" });
    const probabilities = fc.array(fc.integer({ min: 0, max: 1000 }).map((k) => k / 1000));
    fc.assert(
      fc.property(values, probabilities, (x, p) => expectAsSorting(Float64Array.from(x), p)),
      { seed: 1, numRuns: 1000 },
    );
  });

  it.each<[string, (random: d.Random, i: number) => number]>([
    ["normal", (r) => r.normal()],
    ["heavy-tailed", (r) => d.drawStudentT(r, 0.2)],
    ["tied", (r) => r.integer(4)],
    ["constant", () => 0.1],
    ["nearly constant", (r) => 1 + r.integer(3) * Number.EPSILON],
    ["subnormal", (r) => r.integer(50) * Number.MIN_VALUE],
    ["partly infinite", (r) => r.normal() / r.integer(3)],
    ["rising then falling, after an outlier", (_, i) => (i === 0 ? 1e300 : -Math.abs(i - 10_000))],
  ])("agrees with sorting on %s samples", (_, draw) => {
    const random = d.createRandom(1);
    for (const length of [1, 2, 5, 1000, 20_001, 33]) {
      const values = new Float64Array(length).map((_, i) => draw(random, i));
      expectAsSorting(values, [0, 0.05, 0.16, 0.5, 0.84, 0.95, 1, random.uniform()]);
    }
  });

  it("gives NaN for no data or a NaN, and refuses bad arguments", () => {
    expect([...d.quantiles(new Float64Array(0), [0.5])]).toEqual([NaN]);
    expect([...d.quantiles(Float64Array.of(1, NaN, 2), [0, 1])]).toEqual([NaN, NaN]);
    expect(() => d.quantiles(Float64Array.of(1), [95])).toThrow(/probability/);
    expect(() => d.quantiles(Float64Array.of(1), [0, 1], new Float64Array(1))).toThrow(/room/);
  });
});

it("computes moments far from the origin", () => {
  const values = [4, 7, 13, 16].map((x) => x + 1e12);
  expect([d.mean(values), d.variance(values), d.standardDeviation(values)]).toEqual([1e12 + 10, 30, Math.sqrt(30)]);
  expect(d.correlation(values, [1, 3, 2, 4])).toBeCloseTo(15 / Math.sqrt(90 * 5), 14);
});

it("handles degenerate samples", () => {
  const constant = new Float64Array(1000).fill(0.1);
  expect(d.variance(constant)).toBe(0);
  expect([d.mean([]), d.variance([]), d.variance([1]), d.correlation(constant, constant)]).toEqual([
    NaN,
    NaN,
    NaN,
    NaN,
  ]);
  expect(d.mean([1, Infinity])).toBe(Infinity);
  expect(() => d.correlation([1, 2], [1])).toThrow(/length/);
});

it("averages tied ranks and passes over NaN", () => {
  expect([...d.ranks([3, Infinity, 1, NaN, 3, Infinity, 3])]).toEqual([3, 5.5, 1, NaN, 3, 5.5, 3]);
});
