import { CholeskyDecomposition, determinant, inverse as mlInverse } from "ml-matrix";
import { describe, expect, it } from "vitest";
import * as la from "../src/index.js";
import { workspace } from "../src/workspace.js";
import { dirty, expectClose, mapEntries, normals, present, randomMatrix } from "./support.js";

describe.each([1, 2, 3, 7, 10, 11, 12, 13, 14, 37, 132])("Cholesky of size %i", (size) => {
  const a = la.gram(randomMatrix(2 * size + 3, size));
  const l = la.fromMlMatrix(new CholeskyDecomposition(la.toMlMatrix(a)).lowerTriangularMatrix);

  it("matches ml-matrix, in place too", () => {
    expectClose(la.cholesky(a, dirty(size, size)), l);
    const lower = mapEntries(a, (value, i, j) => (j > i ? 99 : value));
    expectClose(la.cholesky(lower, lower), l);
  });

  it.each([1, 2, 5, 18])("solves for %i columns", (cols) => {
    const x = randomMatrix(size, cols, 2);
    workspace(1).heap.fill(Number.NaN);
    expectClose(la.solveLower(l, la.multiply(l, x)), x);
    expectClose(la.solveLowerTransposed(l, la.crossProduct(l, x)), x);
    const b = la.multiply(a, x);
    expectClose(la.choleskySolve(l, b, b), x);
  });

  it("gives the inverse and the determinant", () => {
    expectClose(la.choleskyInverse(l), la.fromMlMatrix(mlInverse(la.toMlMatrix(a))));
    expect(la.choleskyLogDeterminant(l)).toBeCloseTo(la.logAbsDeterminant(a), 9);
  });

  it.each([-1e6, Number.NaN, Number.POSITIVE_INFINITY])("is null with an entry of %d", (bad) => {
    for (const col of [0, size - 1]) {
      expect(la.cholesky(mapEntries(a, (value, i, j) => (i === size - 1 && j === col ? bad : value)))).toBeNull();
    }
  });
});

describe("LU", () => {
  it.each([1, 2, 3, 6, 25])("matches ml-matrix at size %i", (size) => {
    const a = randomMatrix(size, size);
    const x = randomMatrix(size, 3, 2);
    expectClose(la.solve(a, la.multiply(a, x)), x);
    expectClose(la.inverse(a), la.fromMlMatrix(mlInverse(la.toMlMatrix(a))));
    expect(la.logAbsDeterminant(a)).toBeCloseTo(Math.log(Math.abs(determinant(la.toMlMatrix(a)))), 10);
  });

  it("does not depend on the units of rows and columns, with or without zeros", () => {
    for (let seed = 1; seed <= 500; seed++) {
      const size = 2 + (seed % 6);
      const units = normals(2 * size, seed).map((z) => 1e12 ** Math.sign(Math.round(z)));
      const sparse = (value: number) => (seed % 2 && Math.abs(value) < 0.7 ? 0 : value);
      const a = mapEntries(randomMatrix(size, size, seed + 1000), (value, i, j) => sparse(value) + (i === j ? 6 : 0));
      const found = present(la.inverse(mapEntries(a, (value, i, j) => value * units[i] * units[size + j])));
      expectClose(
        mapEntries(found, (value, i, j) => value * units[size + i] * units[j]),
        present(la.inverse(a)),
      );
    }
  });

  it("finds singularity through rounding error", () => {
    for (let seed = 1; seed <= 500; seed++) {
      const size = 2 + (seed % 9);
      const a = la.multiply(randomMatrix(size, size - 1, seed), randomMatrix(size - 1, size, seed + 1000));
      expect(la.inverse(a)).toBeNull();
      expect(la.logAbsDeterminant(a)).toBe(Number.NEGATIVE_INFINITY);
    }
  });

  it("inverts the Hilbert matrix of size 9, whose inverse starts with 81", () => {
    expect(la.inverse(mapEntries(la.zeros(9, 9), (_, i, j) => 1 / (i + j + 1)))?.data[0]).toBeCloseTo(81, 2);
  });

  it("has no answer for zeros or NaN", () => {
    expect(la.inverse(la.zeros(2, 2))).toBeNull();
    expect(la.inverse(dirty(2, 2))).toBeNull();
    expect(la.logAbsDeterminant(dirty(2, 2))).toBeNaN();
  });
});
