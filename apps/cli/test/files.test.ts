import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { expectNear } from "#testing";
import { bin, dataFile, useCli } from "./cli";

const cli = useCli();
const rows = readFileSync(dataFile("us_macro_quarterly.csv"), "utf8").trim().split("\n");
const column = (name) => rows.slice(1).map((row) => Number(row.split(",")[rows[0].split(",").indexOf(name)]));
const day = (month) => new Date(Date.UTC(1960, month, 1)).toISOString().slice(0, 10);

// Two downloads from which the example's inflation and rate can be recovered: a price level, and a monthly rate.
let level = 0;
const prices = column("infl").map((infl, t) => {
  level += infl / 400;
  return `${day(3 * t)},${Math.exp(level)}`;
});
const rates = column("gs1").flatMap((rate, t) => [-1, 0, 1].map((step, m) => `${day(3 * t + m)},${rate + step}`));
const files = [
  cli.file("P.csv", ["observation_date,P", ...prices].join("\n")),
  cli.file("GS1.csv", ["DATE,GS1", ...rates].join("\n")),
];
const model = ["--variables", "infl,gs1", "--lags", "2", "--bootstrap.replications", "0", "--from", "1961"];

it("joins, aggregates and prepares, and records how, so that the options repeat the fit", () => {
  const result = cli.json(
    "fit",
    "svar",
    ...files,
    "--data.frequency",
    "quarterly",
    "--series",
    "infl = growth(P, 1)",
    ...model,
  );
  const direct = cli.json("fit", "svar", dataFile("us_macro_quarterly.csv"), ...model);
  expectNear(result.arrays.irf.values, direct.arrays.irf.values, 1e-9);
  expect(result.options).toMatchObject({ data: { frequency: "quarterly" }, series: ["infl = growth(P, 1)"] });
  expect(cli.json("fit", "svar", ...files, "--spec", cli.file("again.json", result.options))).toEqual(result);
});

it("carries a doubt about the file into the result", () => {
  const file = cli.file("total.csv", [...rows, "Mean,1,2,3,4,5,6,7"].join("\n"));
  expect(cli.json("fit", "svar", file, ...model).warnings).toMatchObject([{ code: "line-skipped" }]);
});

it("inspects standard input, and prints no escape from it", () => {
  const input = "Titel\n;a\u001b[31m;b\n01.04.1990;1,5;.\n01.01.1990;2,5;1\n01.10.1989;x\u001b]0;2\n01.07.1989;1;3\n";
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, "inspect", "-", "--data.date-order", "dmy"], {
    input,
    encoding: "utf8",
  });
  expect(status, stderr).toBe(0);
  expect(stdout).toMatch(
    /utf-8.*semicolon.*comma.*line 2.*skipped lines +1\n.*newest first.*1 cell of "\.".*1989Q3 to 1990Q2/s,
  );
  expect(stderr).toMatch(/not numeric: line 5/);
  expect(stdout + stderr).not.toContain("\u001b");
});

it("selects rows, and takes a pattern and a formula with nested commas from flags", () => {
  const macro = dataFile("us_macro_quarterly.csv");
  const series = ["--series", "x_1 = if(gs1 > 0, abs(gs1), 0)", "--series", "[x_2] = infl"];
  const quick = ["--lags", "2", "--bootstrap.replications", "0"];
  const result = cli.json("fit", "svar", macro, ...series, "--variables", "x_*", ...quick, "--where", "date >= 1980");
  const direct = cli.json("fit", "svar", macro, "--variables", "gs1,infl", ...quick, "--from", "1980");
  expect(result.arrays.irf.values).toEqual(direct.arrays.irf.values);
  expect(result.options).toMatchObject({ variables: ["x_1", "x_2"], where: "date >= 1980" });
});
