import { describe, expect, it } from "vitest";
import * as d from "../src/index.js";
import reference from "./reference/distributions.json";

type Numeric = (...parameters: number[]) => number;

const functions = { ...d };

function expectRelative(actual: number, expected: number, tolerance: number, at: unknown = ""): void {
  expect(Math.abs(actual / expected - 1), `${at}: ${actual} for ${expected}`).toBeLessThan(tolerance);
}

describe("against R", () => {
  it.each([
    ["normalDensity", 1e-12],
    ["normalCdf", 1e-12],
    ["normalLogCdf", 1e-12],
    ["normalQuantile", 1e-14],
    ["logGamma", 1e-14],
    ["digamma", 1e-13],
    ["chiSquaredCdf", 1e-11],
    ["chiSquaredSurvival", 1e-11],
    ["studentTCdf", 1e-11],
    ["fSurvival", 1e-11],
  ] as const)("%s", (name, tolerance) => {
    for (const row of reference[name]) {
      expectRelative((functions[name] as Numeric)(...row.slice(0, -1)), row[row.length - 1], tolerance, row);
    }
  });

  it("quantiles invert R's probabilities", () => {
    for (const [x, df, p] of reference.chiSquaredCdf) expectRelative(d.chiSquaredQuantile(p, df), x, 1e-11, [p, df]);
    for (const [x, df, p] of reference.studentTCdf) expectRelative(d.studentTQuantile(p, df), x, 1e-11, [p, df]);
    for (const [x, df1, df2, p] of reference.fCdf.filter((row) => row[3] < 0.999)) {
      expectRelative(d.fQuantile(p, df1, df2), x, 1e-11, [p, df1, df2]);
    }
  });
});

it("inverts upper tails", () => {
  for (const tail of [2 ** -2, 2 ** -10, 2 ** -50]) {
    for (const df of [0.3, 1, 6, 500, 1e6]) {
      expectRelative(d.chiSquaredSurvival(d.chiSquaredQuantile(1 - tail, df), df), tail, 1e-10);
      expectRelative(d.fSurvival(d.fQuantile(1 - tail, 3, df), 3, df), tail, 1e-10);
      expect(d.studentTQuantile(1 - tail, df)).toBe(-d.studentTQuantile(tail, df));
    }
  }
});

it("reaches the limiting distributions", () => {
  for (const df of [1e18, Infinity]) {
    expectRelative(d.studentTCdf(-6, df), d.normalCdf(-6), 1e-11);
    expectRelative(d.studentTQuantile(0.975, df), d.normalQuantile(0.975), 1e-11);
    expectRelative(d.fSurvival(5, 3, df), d.chiSquaredSurvival(15, 3), 1e-11);
    expectRelative(d.fQuantile(0.95, 3, df), d.chiSquaredQuantile(0.95, 3) / 3, 1e-11);
  }
});

it("handles the ends of each support", () => {
  const ends = [-Infinity, 0, Infinity];
  expect(ends.map(d.normalCdf)).toEqual([0, 0.5, 1]);
  expect(d.normalLogCdf(-Infinity)).toBe(-Infinity);
  expect(ends.map((x) => d.studentTCdf(x, 3))).toEqual([0, 0.5, 1]);
  expect(ends.map((x) => d.chiSquaredSurvival(x, 3))).toEqual([1, 1, 0]);
  expect(ends.map((x) => d.fSurvival(x, 3, 4))).toEqual([1, 1, 0]);
  expect([0, 0.5, 1].map(d.normalQuantile)).toEqual(ends);
  expect([0, 0.5, 1].map((p) => d.studentTQuantile(p, 3))).toEqual(ends);
  expect([0, 1].map((p) => d.chiSquaredQuantile(p, 3))).toEqual([0, Infinity]);
  expect(d.chiSquaredQuantile(1e-300, 1)).toBe(0);
});

it("gives NaN for NaN, and for arguments outside the domain", () => {
  const inverses: Numeric[] = [d.normalQuantile, d.chiSquaredQuantile, d.studentTQuantile, d.fQuantile];
  const plain = [d.normalDensity, d.normalCdf, d.normalLogCdf, d.logGamma, d.digamma];
  const all: Numeric[] = [...inverses, ...plain, d.chiSquaredCdf, d.chiSquaredSurvival, d.studentTCdf, d.fSurvival];
  for (const f of all) {
    expect(f(NaN, 3, 4), f.name).toBeNaN();
    for (let place = 1; place < f.length; place++) {
      for (const df of [NaN, 0, -1]) expect(f(...[0.5, 3, 4].with(place, df)), f.name).toBeNaN();
    }
  }
  for (const f of inverses) expect([f(-0.1, 3, 4), f(1.1, 3, 4)]).toEqual([NaN, NaN]);
});
