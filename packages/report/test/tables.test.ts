import { type ConfidenceSet, type LabelledArray, labelledArray, type Result } from "@shockwise/core";
import { describe, expect, it } from "vitest";
import { toLatex, toMarkdown } from "../src";
import { arrayOf, macroResult, resultWith } from "./results";

/** The headings and rows of the first table. */
function cells(parts: Partial<Result>): string[][] {
  const lines = toMarkdown(resultWith(parts)).split("\n");
  const rows = lines.filter((line) => line.startsWith("|")).map((line) => line.slice(2, -2).split(" | "));
  return rows.toSpliced(1, 1);
}

const tabulate = (array: LabelledArray) => cells({ arrays: { array } });

describe("digits", () => {
  it.each([1e-12, 1e-7, 1e-3, 1, 1e4, 1e9, 1e20])("keep three figures of each parameter in units of %d", (unit) => {
    const parameters = [unit, 1].map((scale) => ({ name: "b", estimate: -4.5678 * scale, stdError: 1.2345 * scale }));
    for (const [i, [, estimate, stdError]] of cells({ parameters }).slice(1).entries()) {
      expect(Number(estimate) / parameters[i].estimate).toBeCloseTo(1, 2);
      expect(Number(stdError) / parameters[i].stdError).toBeCloseTo(1, 2);
      expect(estimate.length).toBeLessThanOrEqual(9);
    }
  });

  it("suit rows and columns that each have their own units", () => {
    const units = [1e-7, 1, 1e9];
    const value = (i: number, j: number) => (1.2345 * units[i]) / units[j];
    const rows = tabulate(arrayOf({ a: [1, 2, 3], b: [1, 2, 3] }, value)).slice(1);
    for (const [i, row] of rows.entries()) {
      for (const j of [0, 1, 2]) expect(Number(row[j + 1]) / value(i, j)).toBeCloseTo(1, 1);
    }
  });

  it("show rounding error as zero, but not a small value, nor an estimate that its error dwarfs", () => {
    const matrix = labelledArray({ a: [1, 2], b: [1, 2, 3] }, [0.5, -1e-17, 2e-5, 0.25, 0.75, 0.5]);
    expect(tabulate(matrix)[1]).toEqual(["1", "0.500", "0.000", "0.000020"]);
    expect(cells({ parameters: [{ name: "b", estimate: 0.31, stdError: 5000 }] })[1]).toEqual(["b", "0.31", "5000.00"]);
  });

  it("go no further than errors or bands merit, for values that happen to be near zero", () => {
    const labels = { a: [1], b: ["bias", "coverage", "failures"] };
    const study = labelledArray(labels, [0.00123, 0.9512, 0], { stdErrors: [0.0031, 0.0049, 0] });
    expect(tabulate(study)[1]).toEqual(["1", "0.001", "0.951", "0.000"]);
    const gappy = labelledArray({ a: [1, 2], b: [1, 2] }, [0.35, 0.35, 0.004, NaN], {
      stdErrors: [0.01, 0.01, 0.02, NaN],
    });
    expect(tabulate(gappy).slice(3)).toEqual([
      ["2", "0.004", "–"],
      ["", "(0.020)", ""],
    ]);
    const bands = [{ level: 0.5, lower: [-0.1176, -0.414], upper: [0.1158, -0.271] }];
    expect(tabulate(labelledArray({ a: [1, 2] }, [0.00063, -0.349], { bands }))[1]).toEqual([
      "1",
      "0.001",
      "-0.118",
      "0.116",
    ]);
  });
});

it("a subtitle names the estimator only if the title does not", () => {
  const head = (title: string) => toMarkdown(resultWith({ title, estimator: "olive", sample: undefined })).split("\n");
  expect(head("Betas")).toContain("olive");
  expect(head("Monte Carlo study: olive")).not.toContain("olive");
});

describe("arrays", () => {
  it("of one dimension have errors and limits beside them", () => {
    const bands = [{ level: 0.9, lower: [0.1, 0.2], upper: [0.9, 0.8] }];
    expect(tabulate(labelledArray({ asset: ["a", "b"] }, [0.5, Number.NaN], { stdErrors: [0.2, 0.3], bands }))).toEqual(
      [
        ["Asset", "Estimate", "Std. error", "Lower 90%", "Upper 90%"],
        ["a", "0.500", "0.200", "0.100", "0.900"],
        ["b", "–", "0.300", "0.200", "0.800"],
      ],
    );
  });

  it("of three dimensions put each value under its own labels", () => {
    const labels = { regime: [1, 2], variable: ["u", "v"], shock: ["s", "t"] };
    expect(tabulate(arrayOf(labels, (r, v, s) => 111 + 100 * r + 10 * v + s))).toEqual([
      ["Regime", "Variable", "s", "t"],
      ["1", "u", "111", "112"],
      ["", "v", "121", "122"],
      ["2", "u", "211", "212"],
      ["", "v", "221", "222"],
    ]);
  });

  it("are turned when the last dimension is long", () => {
    const rows = tabulate(arrayOf({ equation: ["u", "v"], regressor: [..."abcdefghij"] }, (e, r) => 100 * e + r));
    expect([rows[0], rows[10]]).toEqual([
      ["Regressor", "u", "v"],
      ["j", "9", "109"],
    ]);
  });
});

it.each<[ConfidenceSet["intervals"], string]>([
  [[], "empty"],
  [[{}], "(-∞, ∞)"],
  [[{ lower: -0.019, upper: 0.1351 }], "[-0.0190, 0.135]"],
  [[{ upper: 1.0011 }, { lower: 1.0024 }], "(-∞, 1.0011] ∪ [1.0024, ∞)"],
])("writes the confidence set %j as %s", (intervals, text) => {
  expect(cells({ confidenceSets: [{ parameter: "b", method: "AR", level: 0.95, intervals }] })[1]).toEqual([
    "b",
    "AR",
    "95%",
    text,
  ]);
});

it("gives each group of parameters a table with only the columns that it fills", () => {
  const parameters = [
    { name: "market", estimate: 0.51, stdError: 0.21, shankenStdError: 0.24, group: "Premia" },
    { name: "gamma", estimate: 2.5, prior: "flat", group: "Transition" },
  ];
  const text = toMarkdown(resultWith({ parameters }));
  expect(text).toContain(
    "## Premia\n\n|  | Estimate | Std. error | Shanken std. error |\n| :-- | --: | --: | --: |\n| market | 0.510 | 0.210 | 0.240 |",
  );
  expect(text).toContain("## Transition\n\n|  | Estimate | Prior |\n| :-- | --: | :-- |\n| gamma | 2.50 | flat |");
});

it("sets numbers in LaTeX's math mode, and names the tables that are too large", () => {
  const latex = toLatex(macroResult);
  expect(latex).toContain("gap & $0.570$ & $-0.120$ & $0.080$ \\\\\n & $(0.060)$ & $(0.110)$ & $(0.090)$ \\\\");
  expect(latex).toContain("$(-\\infty, -1.25] \\cup [0.0312, \\infty)$");
  expect(latex).toContain("% Too large to print: Impulse responses");
  expect(toLatex(resultWith({ statistics: { tiny: 1.5e-9 } }))).toContain("$1.500\\times10^{-9}$");
});

it("a prefix that every parameter of a table shares becomes its heading", () => {
  const named = (...names: string[]) =>
    cells({ parameters: names.map((name) => ({ name, estimate: 1 })) }).map(([name]) => name.trim());
  expect(named("educ: const", "educ: age")).toEqual(["educ", "const", "age"]);
  expect(named("educ: const", "age")).toEqual(["", "educ: const", "age"]);
});
