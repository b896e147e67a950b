import { EigenvalueDecomposition } from "ml-matrix";
import { expect, it } from "vitest";
import * as la from "../src/index.js";
import { dirty, expectClose, largestGap, mapEntries, present, randomMatrix } from "./support.js";

const { q } = la.qr(randomMatrix(4, 4));

it("recovers a symmetric spectrum in descending order", () => {
  const a = la.outerProduct(la.multiply(q, la.diagonalMatrix([2, -5, 7, 0])), q);
  const { values, vectors } = la.symmetricEigen(a);
  expect(largestGap(values, [7, 2, 0, -5])).toBeLessThan(1e-13);
  expectClose(la.outerProduct(la.multiply(vectors, la.diagonalMatrix(values)), vectors), a);
});

it.each([1, 1e12])("finds complex eigenvalues with variables in units %d apart", (unit) => {
  const blocks = la.fromRows([
    [0.3, -0.4, 1, 2],
    [0.4, 0.3, 3, 4],
    [0, 0, 0.9, 5],
    [0, 0, 0, -0.1],
  ]);
  const basis = randomMatrix(4, 4, 5);
  for (const a of [blocks, la.multiply(la.multiply(basis, blocks), present(la.inverse(basis)))]) {
    const { real, imaginary } = la.eigenvalues(mapEntries(a, (value, i, j) => value * unit ** (j - i)));
    expect(largestGap([...real, ...imaginary], [0.9, 0.3, 0.3, -0.1, 0, 0.4, -0.4, 0])).toBeLessThan(1e-10);
  }
});

it("finds the roots of seasonal and of nilpotent companion matrices", () => {
  const companion = (last: number) =>
    mapEntries(la.zeros(12, 12), (_, i, j) => (i === j + 1 ? 1 : j - i === 11 ? last : 0));
  const { real, imaginary } = la.eigenvalues(companion(1));
  expect(
    largestGap(
      real.map((value, i) => Math.hypot(value, imaginary[i])),
      new Array(12).fill(1),
    ),
  ).toBeLessThan(1e-13);
  expect(largestGap(la.eigenvalues(companion(0)).real, new Float64Array(12))).toBe(0);
});

it("finds the singular values of tall, wide and zero matrices", () => {
  const a = la.outerProduct(la.multiply(la.qr(randomMatrix(9, 4)).q, la.diagonalMatrix([2, -5, 7, 0])), q);
  for (const m of [a, la.transpose(a)]) expect(largestGap(la.singularValues(m), [7, 5, 2, 0])).toBeLessThan(1e-13);
  expect(largestGap(la.singularValues(la.zeros(3, 2)), [0, 0])).toBe(0);
});

it("gives NaN for a matrix that is not finite", () => {
  const bad = dirty(3, 3);
  expect([...la.eigenvalues(bad).real, ...la.symmetricEigen(bad).values, ...la.singularValues(bad)]).toEqual([
    ...bad.data,
  ]);
});

it.each([1, 2, 3, 8, 60])("finds the eigenvalues that ml-matrix does at size %i", (size) => {
  const a = randomMatrix(size, size);
  const expected = new EigenvalueDecomposition(la.toMlMatrix(a));
  const { real, imaginary } = la.eigenvalues(a);
  expect(largestGap(real.sort(), Float64Array.from(expected.realEigenvalues).sort())).toBeLessThan(1e-11);
  expect(largestGap(imaginary.sort(), Float64Array.from(expected.imaginaryEigenvalues).sort())).toBeLessThan(1e-11);
});

it("converges on sparse integer matrices, many of them defective", () => {
  for (let seed = 1; seed <= 5000; seed++) {
    const size = 3 + (seed % 5);
    const a = mapEntries(randomMatrix(size, size, seed), (value) => (Math.abs(value) < 0.85 ? 0 : Math.sign(value)));
    const { real, imaginary } = la.eigenvalues(a);
    const traceOfSquare = la.dot(a.data, la.transpose(a).data);
    expect(la.dot(real, real) - la.dot(imaginary, imaginary)).toBeCloseTo(traceOfSquare, 10);
  }
});
