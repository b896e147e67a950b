import { it } from "vitest";
import { expectNear, range } from "#testing";
import { fromRows, toRows } from "../src";
import { runRecursion, traceImpulses } from "../src/internal";

const table = (rows, cols, phase) => range(rows).map((i) => range(cols).map((j) => Math.sin(phase + 7 * i + j * j)));

function plainRecursion(slopes, lags, drivers) {
  const n = slopes.length;
  const series = drivers.map((row) => [...row]);
  for (let t = lags; t < series.length; t++) {
    for (const i of range(n)) {
      for (const k of range(lags * n)) series[t][i] += slopes[i][k] * series[t - 1 - Math.floor(k / n)][k % n];
    }
  }
  return series;
}

it.each([1, 2, 3, 4, 5, 9].flatMap((n) => [0, 1, 3].map((lags) => [n, lags])))(
  "equals the plain recursion for %i series and %i lags",
  (n, lags) => {
    // The last column stands for a constant, which the recursion must leave alone.
    const slopes = table(n, lags * n + 1, 1).map((row) => row.map((value) => value / n));
    const drivers = table(12, n, 2);
    expectNear(
      toRows(runRecursion(fromRows(slopes), lags, fromRows(drivers))),
      plainRecursion(slopes, lags, drivers),
      1e-12,
    );

    const impulses = table(n, 2, 3);
    const paths = [0, 1].map((column) => {
      const once = range(lags + 7).map((t) => impulses.map((row) => (t === lags ? row[column] : 0)));
      return plainRecursion(slopes, lags, once).slice(lags).flat();
    });
    const out = new Float64Array(7 * n * 2);
    traceImpulses(fromRows(slopes), lags, fromRows(impulses), 6, out);
    expectNear(
      [...out],
      paths[0].flatMap((first, cell) => [first, paths[1][cell]]),
      1e-12,
    );
  },
);
