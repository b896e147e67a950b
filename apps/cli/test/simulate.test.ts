import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { dataFile, useCli } from "./cli";

const cli = useCli();
const study = ["simulate", "olive", "--instruments", "5,10", "--replications", "40"];

it("shards merge to the result of one run, and a missing one is named", () => {
  for (const shard of ["1/2", "2/2"]) expect(cli.run(...study, "--shard", shard, "--out", "parts").status).toBe(0);
  const files = [1, 2].map((index) => `parts/shard-${index}-of-2.json`);
  expect(cli.json("merge", ...files)).toEqual(cli.json(...study, "--workers", "1"));
  expect(cli.run("merge", files[0])).toMatchObject({ status: 2, stderr: expect.stringContaining("missing: 2/2") });
});

it("the report draws a box for each method and cell", () => {
  expect(cli.run(...study, "--methods", "ols,olive", "--out", "study").status).toBe(0);
  const figure = readFileSync(cli.path("study/figures/errors.svg"), "utf8");
  expect(figure.match(/>olive</g)).toHaveLength(2);
  expect(figure).toContain("middle 50%");
});

it("a saved fit is studied on its own file", () => {
  const data = dataFile("us_macro_quarterly.csv");
  cli.run(
    "fit",
    "svar",
    data,
    "--variables",
    "gap,infl",
    "--lags",
    "1",
    "--bootstrap.replications",
    "0",
    "--out",
    "fit",
  );
  const { arrays } = cli.json("simulate", "fit", data, "--replications", "5");
  // A Cholesky ordering holds this response at zero in the truth and in every sample.
  const row = arrays.summary.labels.parameter.indexOf("irf[0, gap, infl]");
  expect(arrays.summary.values[0][row][arrays.summary.labels.statistic.indexOf("rmse")]).toBe(0);
});
