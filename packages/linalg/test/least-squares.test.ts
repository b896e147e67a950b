import { solve as mlSolve } from "ml-matrix";
import { describe, expect, it } from "vitest";
import * as la from "../src/index.js";
import { triangularFactor } from "../src/internal.js";
import { expectClose, mapEntries, normals, present, randomMatrix } from "./support.js";

describe("QR", () => {
  it.each([
    [1, 1],
    [3, 3],
    [3, 5],
    [82, 13],
    [191, 4],
    [192, 5],
    [193, 6],
    [1001, 17],
  ])("factors %i x %i", (rows, cols) => {
    const a = randomMatrix(rows, cols);
    const { q, r } = la.qr(a);
    expectClose(la.multiply(q, r), a);
    expectClose(la.gram(q), la.identity(q.cols));
    expect(Math.min(...la.diagonal(r))).toBeGreaterThan(0);
    expectClose(la.block(triangularFactor(a), 0, r.rows, 0, cols), r);
  });

  it("copes with a zero column", () => {
    const a = mapEntries(randomMatrix(6, 3), (value, _, j) => (j === 1 ? 0 : value));
    const { q, r } = la.qr(a);
    expectClose(la.multiply(q, r), a);
    expectClose(la.gram(q), la.identity(3));
    expectClose(la.gram(triangularFactor(a)), la.gram(a));
  });

  it("neither overflows nor underflows, as columns grow from chunk to chunk", () => {
    const units = [1e-290, 1e290, 1, 1e-170];
    const a = mapEntries(randomMatrix(700, 4), (value, i, j) => (j === 2 && i < 400 ? 0 : (value * i) / 700));
    const scaled = mapEntries(a, (value, _, j) => value * units[j]);
    for (const r of [triangularFactor(scaled), la.qr(scaled).r]) {
      expectClose(
        mapEntries(r, (value, _, j) => value / units[j]),
        la.qr(a).r,
      );
    }
  });
});

describe("leastSquares", () => {
  it("matches ml-matrix", () => {
    const x = randomMatrix(401, 13);
    const y = randomMatrix(401, 3, 2);
    const fit = present(la.leastSquares(x, y));
    expectClose(fit.coefficients, la.fromMlMatrix(mlSolve(la.toMlMatrix(x), la.toMlMatrix(y))));
    expectClose(la.add(la.multiply(x, fit.coefficients), fit.residuals), y);
    expectClose(la.multiply(la.inverseGramOfFactor(fit.factor), la.gram(x)), la.identity(13));
    expect(fit.factor).toEqual(triangularFactor(x));
  });

  it("recovers a cubic in the calendar year, which the normal equations cannot", () => {
    const x = mapEntries(la.zeros(60, 4), (_, i, j) => (1960 + i) ** j);
    const y = mapEntries(la.zeros(60, 1), (_, i) => (i - 40) ** 3);
    const truth = [-8e9, 1.2e7, -6000, 1];
    const { coefficients } = present(la.leastSquares(x, y));
    expectClose(
      mapEntries(coefficients, (value, i) => value / truth[i]),
      la.fromColumns([[1, 1, 1, 1]]),
      1e-8,
    );
  });
});

describe("findCollinearity", () => {
  const [a, b, c, noise] = [1, 2, 3, 4].map((seed) => normals(300, seed));
  const mix = (size: number) => a.map((value, t) => 1e-3 * value - 3 * c[t] + size * noise[t]);

  it.each([
    ["independent columns", [a, b, c], null],
    ["a near combination", [a, b, c, mix(1e-7)], null],
    ["a combination", [a, b, c, mix(1e-11), b], { column: 3, dependsOn: [0, 2] }],
    ["distant units", [a.map((v) => v * 1e200), b, c.map((v) => v * 1e-100), mix(0)], { column: 3, dependsOn: [0, 2] }],
    ["a copy after near twins", [c, mix(1e-7), a.map((v, t) => v + b[t]), c], { column: 3, dependsOn: [0] }],
    ["a zero column", [a, new Float64Array(300)], { column: 1, dependsOn: [] }],
    ["too few rows", [a, b, c].map((v) => v.slice(0, 2)), { column: 2, dependsOn: [0, 1] }],
  ])("agrees with leastSquares on %s", (_, columns, expected) => {
    const x = la.fromColumns(columns);
    expect(la.findCollinearity(x)).toEqual(expected);
    expect(la.leastSquares(x, randomMatrix(x.rows, 1)) === null).toBe(expected !== null);
  });

  it("takes a tolerance", () => {
    expect(la.findCollinearity(la.fromColumns([a, b, c, mix(0)]), 1e-2)).toEqual({ column: 3, dependsOn: [2] });
  });
});
