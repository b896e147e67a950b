import { expect, test } from "vitest";
import { defaultLongRunLags, longRunCovariance, zeros } from "../src/index.js";
import { expectClose, mapEntries, randomMatrix } from "./support.js";

test.each([
  [0, 60, 5],
  [1, 60, 1],
  [4, 60, 2],
  [75, 60, 5],
  [6, 300, 33],
  [140, 300, 32],
])("the long-run covariance with %i lags, of %i x %i, is the Bartlett-weighted double sum", (lags, length, width) => {
  const scores = randomMatrix(length, width);
  const { rows, cols, data } = scores;
  const expected = mapEntries(zeros(cols, cols), (_, i, j) => {
    let sum = 0;
    for (let t = 0; t < rows; t++) {
      for (let s = Math.max(0, t - lags); s < Math.min(rows, t + lags + 1); s++) {
        sum += Math.max(0, 1 - Math.abs(t - s) / (lags + 1)) * data[t * cols + i] * data[s * cols + j];
      }
    }
    return sum / rows;
  });
  expectClose(longRunCovariance(scores, lags), expected);
});

test("lags must be a whole number", () => {
  for (const lags of [-1, 1.5]) expect(() => longRunCovariance(randomMatrix(5, 2), lags)).toThrow(RangeError);
});

test("the default number of lags grows slowly with the sample", () => {
  expect([50, 100, 1000, 20_000].map(defaultLongRunLags)).toEqual([3, 4, 6, 12]);
});
