import { expect, test } from "vitest";
import { column, fromRows, gram, multiply, toRows, zeros } from "../src/index.js";
import { factorOfColumns, gramOfScores, triangularFactor, visitScores } from "../src/internal.js";
import { workspace } from "../src/workspace.js";
import { expectClose, mapEntries, randomMatrix } from "./support.js";

const columnsOf = (x) => Array.from({ length: x.cols }, (_, j) => column(x, j));

test.each([3, 192, 1001])("the factor of %i rows is the same from columns", (rows) => {
  const x = randomMatrix(rows, 5);
  expect(factorOfColumns(columnsOf(x))).toEqual(triangularFactor(x));
});

test.each([
  [7, 3, 1, 1],
  [5003, 9, 5, 2],
  [700, 17, 15, 1],
])("scores of %i rows and %i columns agree with plain products", (rows, cols, count, residualCount) => {
  const x = randomMatrix(rows, cols);
  const instruments = mapEntries(randomMatrix(cols, count, 2), (value, i, j) => (i <= j ? value : 0));
  const residuals = randomMatrix(cols, residualCount, 3);
  const [left, right] = [instruments, residuals].map((weights) => toRows(multiply(x, weights)));
  const expected = fromRows(left.map((row, i) => right[i].flatMap((residual) => row.map((value) => value * residual))));
  const scores = { columns: columnsOf(x), instruments, residuals };
  const visited = zeros(rows, expected.cols);
  workspace(1e5).heap.fill(Number.NaN);
  visitScores(scores, (chunk, firstRow) => visited.data.set(chunk.data, firstRow * chunk.cols));
  expectClose(visited, expected);
  expectClose(gramOfScores(scores), gram(expected), 1e-8);
});

test("a larger workspace keeps its content and detaches no buffer, which would slow every typed array", () => {
  const { heap } = workspace(1);
  const { length } = heap;
  heap[length - 1] = 7;
  expect(workspace(length + 1).heap[length - 1]).toBe(7);
  expect(heap.length).toBe(length);
});
