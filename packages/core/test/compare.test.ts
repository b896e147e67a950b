import { describe, expect, it } from "vitest";
import { assembleResult, compareResults, type Findings, type NamedResult } from "../src";

const sample = { from: "1990", to: "1999", observations: 10, outcomeHash: "a" };

function saved(name: string, statistics: Record<string, number>, options = {}, rest: Findings = {}): NamedResult {
  return {
    name,
    result: assembleResult(
      { estimator: "test", options, provenance: { packages: {} } },
      { sample, statistics, ...rest },
    ),
  };
}

const density = (odds: number, stdError = 0) => ({
  logMarginalDensity: 5000 + Math.log(odds),
  logMarginalDensityStdError: stdError,
});

describe("compareResults", () => {
  it("gives Bayes factors and probabilities with their errors", () => {
    const { arrays, warnings } = compareResults([saved("worse", density(1, 0.03)), saved("better", density(3, 0.04))]);
    expect(arrays.ranking.labels.model).toEqual(["better", "worse"]);
    const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 9));
    expect(arrays.ranking.values[1]).toEqual(near(5000, -Math.log(3), 0.25));
    expect(arrays.ranking.stdErrors?.[1]).toEqual(near(0.03, 0.05, 0.25 * 0.75 * 0.05));
    expect(warnings).toEqual([]);
  });

  it("sums probabilities over each option that groups the models", () => {
    const models = [1, 2, 3, 4].map((odds) =>
      saved(`m${odds}`, density(odds), { lags: odds % 2, kind: odds > 2 ? "b" : "a", seed: odds % 2 }),
    );
    const { arrays } = compareResults(models);
    expect(Object.keys(arrays)).toEqual(["ranking", "probabilityByLags", "probabilityByKind"]);
    expect(arrays.probabilityByKind.values).toEqual([expect.closeTo(0.7, 9), expect.closeTo(0.3, 9)]);
  });

  it("ranks by DIC, lowest first, when there are no densities", () => {
    expect(compareResults([saved("a", { dic: 12 }), saved("b", { dic: 10 })]).arrays.ranking.values).toEqual([
      [10, 0],
      [12, 2],
    ]);
  });

  it("warns of a close call and of a fit that did not converge", () => {
    const doubtful = saved("a", density(1, 0.5), {}, { warnings: [{ code: "not-converged", message: "" }] });
    expect(compareResults([doubtful, saved("b", density(2))]).warnings.map(({ code }) => code)).toEqual([
      "not-converged",
      "close-ranking",
    ]);
  });

  it("refuses results that cannot be compared", () => {
    const against = (other: NamedResult) => () => compareResults([saved("a", density(1)), other]);
    expect(against(saved("b", density(1), {}, { sample: { ...sample, outcomeHash: "b" } }))).toThrow(
      /modelled variables/,
    );
    expect(against(saved("b", density(1), {}, { sample: { ...sample, from: "1991", outcomeHash: "b" } }))).toThrow(
      /different rows/,
    );
    expect(against(saved("b", { dic: 1 }))).toThrow(/no marginal density in "b"/);
    expect(against(saved("a", density(1)))).toThrow(/twice/);
  });
});
