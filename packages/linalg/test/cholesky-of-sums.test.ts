import { expect, it } from "vitest";
import { gram, outerProduct, zeros } from "../src/index.js";
import { choleskyOfSums } from "../src/internal";

const width = 13;
const terms = [1, 2, 3].map((m) =>
  gram({ rows: 20, cols: width, data: new Float64Array(20 * width).map((_, i) => Math.sin(m * i * i)) }),
);

const sumOn = (columns: number[], weights: number[]) => ({
  weights: Float64Array.from(weights),
  columns: Int32Array.from(columns),
  diagonal: Float64Array.from(columns, (j) => 1 + j),
  factor: zeros(columns.length, columns.length),
});

it("factors each weighted sum on its own columns", () => {
  const choices = [[0], [4, 2], [0, 1, 2], [0, 1, 2, 3, 4, 9, 7], Array.from({ length: width }, (_, j) => j)];
  const sums = choices.map((columns, k) => sumOn(columns, [1, k, 0.5]));
  expect(choleskyOfSums(terms, sums)).toBe(true);
  for (const { weights, columns, diagonal, factor } of sums) {
    outerProduct(factor, factor).data.forEach((value, cell) => {
      const [i, j] = [Math.floor(cell / columns.length), cell % columns.length];
      const plain = terms.reduce((sum, { data }, m) => sum + weights[m] * data[columns[i] * width + columns[j]], 0);
      expect(value).toBeCloseTo(plain + (i === j ? diagonal[i] : 0), 11);
    });
  }
});

it("reports a sum that is not positive definite", () => {
  expect(choleskyOfSums(terms, [sumOn([0, 1], [-9, 0, 0])])).toBe(false);
});
