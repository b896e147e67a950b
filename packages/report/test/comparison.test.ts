import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseHTML } from "linkedom";
import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { refusal } from "#testing";
import { reportFiles, table, toText } from "../src";
import { hostileNames, macroResult, resultNamed, resultWith } from "./results";

const rowsOf = (results, options) =>
  table(results, { ...options, format: "markdown" })
    .split("\n")
    .filter((line) => line.startsWith("|"))
    .toSpliced(1, 1)
    .map((line) => line.slice(2, -2).replaceAll("\\", "").split(" | "));

const fitted = (status, parameters) =>
  resultWith({
    options: { level: 0.95 },
    sample: { observations: 1428 },
    verdict: { status, summary: `It is ${status}.` },
    parameters,
    statistics: { rSquared: 0.1357 },
    tests: [{ name: "first-stage-f", statistic: 3.456, pValue: 0.04 }],
  });
const ols = fitted("assumed", [
  { name: "educ", estimate: 0.1075, stdError: 0.0132, pValue: 1e-9 },
  { name: "age", estimate: -0.000811, stdError: 0.00042, pValue: 0.053 },
]);
const weak = fitted("weak", [{ name: "educ", estimate: 0.0614, stdError: 0.0333, pValue: 0.2 }]);

describe("parameters", () => {
  it("stand side by side, with the first stage only of a fit that has one", () => {
    expect(rowsOf([ols, weak], { stars: true, rows: ["age", "educ"], labels: { educ: "Schooling" } })).toEqual([
      ["", "(1)", "(2)"],
      ["age", "-0.00081*", ""],
      ["", "(0.00042)", ""],
      ["Schooling", "0.107***", "0.061"],
      ["", "(0.013)", "(0.033)"],
      ["Observations", "1,428", "1,428"],
      ["R-squared", "0.136", "0.136"],
      ["First-stage F", "", "3.46"],
    ]);
    expect(rowsOf(weak, { below: "t", statistics: ["first-stage-f:p"] }).slice(2)).toEqual([
      ["", "(1.84)"],
      ["First-stage F, p-value", "0.040"],
    ]);
  });

  it.each(["text", "latex", "markdown", "html", "csv"])("keep each verdict in %s", (format) => {
    expect(table([ols, weak], { format })).toMatch(
      /\(1\): Identified by assumption.*\(2\): Weakly identified\. It is weak/s,
    );
  });

  it("are bare numbers in CSV", () => {
    const { data } = Papa.parse(table([ols, weak], { format: "csv" }), { dynamicTyping: true });
    expect(data.slice(1, 3)).toEqual([
      ["educ", "estimate", 0.1075, 0.0614],
      ["educ", "stdError", 0.0132, 0.0333],
    ]);
  });

  it("of a posterior are called medians", () => {
    expect(table([macroResult, ols])).toContain("Estimates of (1) are posterior medians");
    expect(toText(macroResult)).toMatch(/Median +SD/);
    expect(toText(ols)).not.toMatch(/median/i);
  });

  it("that are unknown get the nearest name", async () => {
    expect(await refusal(() => table(ols, { rows: ["edcu"] }))).toContain('"educ"');
  });
});

it("tabulates responses and variance shares at chosen horizons", () => {
  const { irf, fevd } = macroResult.arrays;
  const at = (part) => part[4][1][2].toFixed(3);
  const band = `[${at(irf.bands[1].lower)}, ${at(irf.bands[1].upper)}]`;
  expect(
    rowsOf([macroResult, macroResult], { shocks: ["policy"], responses: ["infl"], horizons: [4] }).slice(1, 3),
  ).toEqual([
    ["4", at(irf.values), at(irf.values)],
    ["", band, band],
  ]);
  expect(rowsOf(macroResult, { array: "fevd", responses: ["gap"], horizons: [8], percent: true })).toEqual([
    ["Quarters ahead", "output shock", "inflation shock", "policy shock"],
    ["8", ...fevd.values[7][0].map((share) => (100 * share).toFixed(1))],
  ]);
});

it("names the row of a single cell", () => {
  const rows = rowsOf([macroResult, macroResult], { array: "impact", responses: ["gap"], shocks: ["policy"] });
  expect(rows[1]).toEqual(["gap", "policy", "0.080", "0.080"]);
});

it("no LaTeX table or figure of a report leaves without a weak verdict", async () => {
  const files = (await reportFiles(macroResult)).filter(({ path }) => /(?<!tests|statistics)\.(tex|svg)$/.test(path));
  expect(files.length).toBeGreaterThan(6);
  for (const { path, content } of files) expect(content, path).toMatch(/^[^%].*Weakly identified\. The data cannot/m);
});

it.each(hostileNames)("the name %j stays text in the table for Word", (name) => {
  const tags = (result) =>
    [...parseHTML(table(result, { format: "html" })).document.querySelectorAll("*")].map((node) => node.tagName);
  expect(tags(resultNamed(name))).toEqual(tags(resultNamed("plain")));
});

const hasTex = spawnSync("pdflatex", ["--version"]).status === 0;

it.skipIf(!hasTex && !process.env.CI)("pdfLaTeX compiles tables with awkward names, and long ones", async () => {
  const names = [...hostileNames, "a_b & c% #1 $x ~^", "*star", "[1]", "Größe ≥ 5 €"];
  const long = fitted(
    "weak",
    Array.from({ length: 60 }, (_, i) => ({ name: `x_${i}`, estimate: 10 ** (i - 30), stdError: 1, pValue: 0 })),
  );
  const tables = [
    table([long, ols], { format: "latex", stars: true }),
    table(macroResult, { format: "latex", below: "intervals" }),
  ];
  for (const name of names) {
    const result = resultNamed(name);
    const variants = [
      { name, changes: {}, failure: name, departures: [{ of: { parameter: name }, outside: [], opposite: [] }] },
    ];
    tables.push(
      table([{ name, result }, ols], { format: "latex", title: name }),
      table(result, { format: "latex", array: name }),
      table({ ...result, robustness: { baseline: name, variants } }, { format: "latex", departures: true }),
      ...(await reportFiles(result)).filter(({ path }) => path.endsWith(".tex")).map(({ content }) => content),
      "\\clearpage",
    );
  }
  const cwd = mkdtempSync(join(tmpdir(), "shockwise-tex-"));
  writeFileSync(
    join(cwd, "paper.tex"),
    `\\documentclass{article}\\usepackage{booktabs,longtable}\\begin{document}\n${tables.join("\n")}\\end{document}\n`,
  );
  const { status, stdout } = spawnSync(
    "pdflatex",
    ["-interaction=nonstopmode", "-halt-on-error", "-draftmode", "paper.tex"],
    { cwd, encoding: "utf8" },
  );
  rmSync(cwd, { recursive: true });
  expect(status, stdout?.slice(-1500)).toBe(0);
});
