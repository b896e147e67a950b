import { expect, it } from "vitest";
import * as la from "../src/index.js";
import { triangularFactor } from "../src/internal.js";

const m = la.fromRows([
  [1, 2, 3],
  [4, 5, 6],
]);

it("builds and takes apart matrices", () => {
  expect(la.fromColumns([[1, 4], [2, 5], Float64Array.of(3, 6)])).toEqual(m);
  expect(la.toRows(la.transpose(m)).flat()).toEqual([1, 4, 2, 5, 3, 6]);
  expect([...la.column(m, 1), ...la.diagonal(m)]).toEqual([2, 5, 1, 5]);
  expect(la.toRows(la.block(m, 1, 2, 1, 3))).toEqual([[5, 6]]);
  expect([...la.joinColumns(la.selectColumns(m, [2, 0]), la.zeros(2, 0), la.diagonalMatrix([7, 8])).data]).toEqual([
    3, 1, 7, 0, 6, 4, 0, 8,
  ]);
  expect(la.toMlMatrix(m).to2DArray()).toEqual(la.toRows(m));
  expect(la.fromMlMatrix(la.toMlMatrix(m))).toEqual(structuredClone(m));
});

it("does arithmetic, in place too", () => {
  const work = la.copy(m);
  la.subtract(la.add(la.scale(work, 3, work), m, work), m, work);
  expect([...work.data]).toEqual([3, 6, 9, 12, 15, 18]);
  expect([...la.multiplyVector(m, [1, 0, -2])]).toEqual([-5, -8]);
  expect(la.dot([1, 2], [3, 4])).toBe(11);
});

it("accepts matrices with no rows or no columns", () => {
  const none = la.zeros(0, 0);
  const thin = la.zeros(2, 0);
  expect(la.leastSquares(thin, m)).toEqual({ coefficients: la.zeros(0, 3), residuals: m, factor: none });
  expect(la.findCollinearity(thin)).toBeNull();
  expect(la.findCollinearity(la.zeros(0, 2))).toEqual({ column: 0, dependsOn: [] });
  expect(la.qr(thin)).toEqual({ q: thin, r: none });
  expect(la.fromMlMatrix(la.toMlMatrix(thin))).toEqual(thin);
  for (const f of [la.cholesky, la.inverse, la.choleskyInverse, la.inverseGramOfFactor, triangularFactor]) {
    expect(f(none)).toEqual(none);
  }
  expect([la.logAbsDeterminant(none), la.choleskyLogDeterminant(none)]).toEqual([0, 0]);
  expect([...la.eigenvalues(none).real, ...la.symmetricEigen(none).values, ...la.singularValues(thin)]).toEqual([]);
});

const square = la.identity(2);
it.each([
  () => la.zeros(-1, -1),
  () => la.fromRows([[1], [1, 2]]),
  () => la.column(m, 3),
  () => la.block(m, 0, 3, 0, 1),
  () => la.joinColumns(m, la.identity(3)),
  () => la.add(m, square),
  () => la.dot([1], [1, 2]),
  () => la.multiply(m, m),
  () => la.multiply(square, m, la.zeros(3, 2)),
  () => la.multiply(square, square, square),
  () => la.transpose(square, square),
  () => la.crossProduct(m, la.identity(3)),
  () => la.outerProduct(m, square),
  () => la.gram(m, new Float64Array(3)),
  () => la.cholesky(m),
  () => la.solve(la.identity(3), m),
  () => la.solveLower(la.identity(3), m),
  () => la.leastSquares(m, la.identity(3)),
])("refuses wrong shapes and an out that would spoil an input, case %#", (call) => {
  expect(call).toThrow(RangeError);
});
