import { expect, it } from "vitest";
import { fromRows } from "../src";
import { distanceCovariance } from "../src/internal";

const range = (length) => Array.from({ length }, (_, i) => i);
const mean = (values) => values.reduce((a, b) => a + b) / values.length;

it.each([
  [2, 5],
  [3, 24],
  [4, 31],
])("equals its definition as a U-statistic, for %i series of %i points", (count, length) => {
  const rows = range(count).map((i) => range(length).map((t) => Math.sin((i + 1) * t * t + t) + Math.sin(t)));
  const pairs = range(length).flatMap((i) => range(length).flatMap((j) => (i === j ? [] : [[i, j]])));
  const triples = pairs.flatMap(([i, j]) => range(length).flatMap((k) => (k === i || k === j ? [] : [[i, j, k]])));
  const over = (list, term) => mean(list.map((indices) => term(...indices)));
  const byRow = rows.map((own) => {
    const a = (i, j) => Math.abs(own[i] - own[j]);
    const b = (i, j) => Math.hypot(...rows.filter((other) => other !== own).map((other) => other[i] - other[j]));
    return (
      over(pairs, (i, j) => a(i, j) * b(i, j)) +
      over(pairs, a) * over(pairs, b) -
      2 * over(triples, (i, j, k) => a(i, j) * b(i, k))
    );
  });
  expect(distanceCovariance(fromRows(rows), 1e-4) / count).toBeCloseTo(mean(byRow), 6);
});
