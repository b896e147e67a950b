import { describe, expect, it } from "vitest";
import { crossProduct, gram, type Matrix, multiply, outerProduct, transpose, zeros } from "../src/index.js";
import { workspace } from "../src/workspace.js";
import { dirty, expectClose, mapEntries, normals, randomMatrix } from "./support.js";

function plain(a: Matrix, b: Matrix): Matrix {
  return mapEntries(zeros(a.rows, b.cols), (_, i, j) => {
    let sum = 0;
    for (let k = 0; k < a.cols; k++) sum += a.data[i * a.cols + k] * b.data[k * b.cols + j];
    return sum;
  });
}

function checkProducts(rows: number, inner: number, cols: number): void {
  const a = randomMatrix(rows, inner, 1);
  const b = randomMatrix(inner, cols, 2);
  const expected = plain(a, b);
  // Whatever an earlier call left in the workspace must not reach a result.
  workspace(1).heap.fill(Number.NaN);
  expectClose(multiply(a, b, dirty(rows, cols)), expected);
  expectClose(outerProduct(a, transpose(b), dirty(rows, cols)), expected);
  expectClose(crossProduct(transpose(a), b, dirty(rows, cols)), expected);
}

describe("products", () => {
  it("match a plain loop at every small size", () => {
    for (let rows = 0; rows < 10; rows++) {
      for (const inner of [0, 1, 2, 5, 8, 31]) for (let cols = 0; cols < 10; cols++) checkProducts(rows, inner, cols);
    }
  });

  it.each([
    [173, 13, 3],
    [484, 13, 3],
    [485, 13, 3],
    [5001, 7, 1],
    [3, 512, 5],
    [3, 513, 5],
    [67, 1100, 9],
    [129, 131, 133],
    [1, 9000, 1],
  ])("match it across chunks, %i x %i x %i", checkProducts);

  it.each([
    [0, 3],
    [4, 0],
    [5, 3],
    [200, 1],
    [82, 13],
    [256, 16],
    [257, 16],
    [360, 132],
    [3001, 7],
  ])("give a symmetric weighted Gram matrix, %i x %i", (rows, cols) => {
    const x = randomMatrix(rows, cols);
    const weights = normals(rows, 3);
    const weighted = gram(x, weights, dirty(cols, cols));
    expectClose(
      weighted,
      plain(
        transpose(x),
        mapEntries(x, (value, i) => value * weights[i]),
      ),
    );
    expect(weighted).toEqual(transpose(weighted));
    expectClose(gram(x), plain(transpose(x), x));
  });

  it("keep the workspace small on tall inputs", () => {
    const x = zeros(1_000_000, 3);
    x.data.fill(1);
    expect([...gram(x).data, ...multiply(transpose(x), x).data]).toEqual(new Array(18).fill(1_000_000));
    expect(workspace(1).heap.byteLength).toBeLessThan(2 ** 21);
  });
});
