import { fromColumns, fromRows, zeros } from "@shockwise/linalg";
import { loosePairs } from "@shockwise/structural";
import { describe, expect, it } from "vitest";
import { range } from "../src/model/model";
import { ergodicProbabilities } from "../src/regimes/ergodic";
import { RegimeFilter } from "../src/regimes/filter";

describe("the regime filter", () => {
  it("equals the sum over all paths", () => {
    const transition = [
      [0.7, 0.2, 0.1],
      [0.3, 0.7, 0],
      [0.1, 0.4, 0.5],
    ];
    const variances = [1, 4, 0.2];
    const shocks = [0.1, -3, 0.4, 1.5];
    const start = ergodicProbabilities(fromRows(transition));
    for (const j of range(3))
      expect(start.reduce((sum, p, i) => sum + p * transition[i][j], 0)).toBeCloseTo(start[j], 14);

    const paths = range(81).map((code) => range(4).map((t) => Math.floor(code / 3 ** t) % 3));
    const weights = paths.map((path) =>
      path.reduce(
        (weight, m, t) =>
          (weight *
            (t === 0 ? start[m] : transition[path[t - 1]][m]) *
            Math.exp(-(shocks[t] ** 2) / variances[m] / 2)) /
          Math.sqrt(variances[m]),
        1,
      ),
    );
    const total = weights.reduce((a, b) => a + b);
    const filter = new RegimeFilter("ergodic", 4, 3, 1);
    const parameters = { rows: zeros(0, 0), variances: fromColumns([variances]), transition: fromRows(transition) };
    expect(filter.run(fromColumns([shocks]), parameters)).toBeCloseTo(Math.log(total), 12);
    expect(filter.logProbabilityOf(Int32Array.from(paths[4]))).toBeCloseTo(Math.log(weights[4] / total), 12);
    filter.smooth(new Float64Array(12)).forEach((probability, cell) => {
      const mass = weights.filter((_, k) => paths[k][Math.floor(cell / 3)] === cell % 3).reduce((a, b) => a + b);
      expect(probability).toBeCloseTo(mass / total, 12);
    });
  });

  it("keeps a regime whose probability underflows and later wins", () => {
    const shocks = range(1500).map((t) => (t === 3 ? 50 : 0));
    const filter = new RegimeFilter("first", shocks.length, 2, 1);
    const parameters = {
      rows: zeros(0, 0),
      variances: fromColumns([[1, 100]]),
      transition: fromRows([
        [0.999, 0.001],
        [0, 1],
      ]),
    };
    // A break k dates before the end has 0.001 / 9.99^k times the weight of none.
    const expected = -1250 + 1500 * Math.log(0.999) + Math.log(1 + 0.001 / 8.99);
    expect(filter.run(fromColumns([shocks]), parameters)).toBeCloseTo(expected, 8);
    expect(filter.likelyPath()[1000]).toBe(0);
  });
});

describe("the rank condition", () => {
  const all: [number, number][] = [
    [0, 1],
    [0, 2],
    [1, 2],
  ];

  it("finds no loose pair in a recursive or a cyclic pattern", () => {
    expect(loosePairs([[0], [0, 1], [0, 1, 2]], all)).toEqual([]);
    expect(
      loosePairs(
        [
          [0, 1],
          [1, 2],
          [0, 2],
        ],
        all,
      ),
    ).toEqual([]);
  });

  it("finds the pair that a block leaves free", () => {
    expect(loosePairs([[0], [0, 1, 2], [0, 1, 2]], all)).toEqual([[1, 2]]);
  });

  it("counts on volatility for what too few zeros leave open", () => {
    const free = [
      [0, 1],
      [1, 2],
      [0, 1, 2],
    ];
    expect(loosePairs(free, all)).not.toEqual([]);
    expect(loosePairs(free, all.slice(0, 2))).toEqual([]);
  });
});
