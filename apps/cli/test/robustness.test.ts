import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { dataFile, useCli } from "./cli";

const cli = useCli();
const fit = [
  "fit",
  "svar",
  dataFile("us_macro_quarterly.csv"),
  "--variables",
  "gap,infl",
  "--lags",
  "2",
  "--bootstrap.replications",
  "20",
];

it("varies options of every kind by flag, and the result's options repeat the check", () => {
  const flags = [
    "lags=4,900",
    "identify=long-run",
    "variables=infl,gap;gap,gs1",
    "deterministic=none",
    "data.frequency=annual",
  ];
  const result = cli.json(
    ...fit,
    ...flags.flatMap((flag) => ["--vary", flag]),
    "--labels",
    "gap=Output gap, real",
    "--out",
    "check",
  );
  expect(result.robustness.variants.map(({ changes }) => changes)).toEqual([
    {},
    { lags: 4 },
    { lags: 900 },
    { identify: "long-run" },
    { variables: ["infl", "gap"] },
    { variables: ["gap", "gs1"] },
    { deterministic: "none" },
    { "data.frequency": "annual" },
  ]);
  expect(readFileSync(cli.path("check/figures/irf.svg"), "utf8")).toContain("Output gap, real");
  expect(cli.json(...fit.slice(0, 3), "--spec", cli.file("again.json", result.options)).arrays).toEqual(result.arrays);
});

it("plots and tables the saved result by the file's ending", () => {
  expect(
    cli.run("plot", "check", "--shocks", "infl", "--out", "paper/a.pdf", "--out", "paper/a.png", "--dpi", "50").status,
  ).toBe(0);
  expect(["pdf", "png"].map((ending) => readFileSync(cli.path(`paper/a.${ending}`), "latin1").slice(1, 4))).toEqual([
    "PDF",
    "PNG",
  ]);
  expect(cli.run("table", "check", "--out", "paper/a.tex").status).toBe(0);
  expect(readFileSync(cli.path("paper/a.tex"), "utf8")).toMatch(/^lags = 900 & +& Failed/m);
  const { status, stderr } = cli.run("plot", "check", "--out", "a.jpg");
  expect([status, stderr]).toEqual([2, expect.stringContaining('".pdf"')]);
});
