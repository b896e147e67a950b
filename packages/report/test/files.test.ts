import { labelledArray, numberLabels, type Result } from "@shockwise/core";
import Papa from "papaparse";
import { expect, it } from "vitest";
import { reportFiles, toFigures, toHtml } from "../src";
import { arrayOf, macroResult, resultWith, wiggle } from "./results";

async function filesOf(result: Result): Promise<Map<string, string>> {
  return new Map((await reportFiles(result)).map(({ path, content }) => [path, content]));
}

function records(csv = ""): Record<string, unknown>[] {
  return Papa.parse<Record<string, unknown>>(csv, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
}

it("writes every number to CSV exactly", async () => {
  const files = await filesOf(macroResult);
  const { values, labels, bands = [] } = macroResult.arrays.irf;
  const expected = labels.horizon.flatMap((horizon, h) =>
    labels.response.flatMap((response, r) =>
      labels.shock.map((shock, s) => {
        const at = (part: unknown) => (part as number[][][])[h][r][s];
        const [[lower68, upper68], [lower90, upper90]] = bands.map((band) => [at(band.lower), at(band.upper)]);
        return { horizon, response, shock, value: at(values), lower68, upper68, lower90, upper90 };
      }),
    ),
  );
  expect(records(files.get("tables/irf.csv"))).toEqual(expected);
  expect(records(files.get("tables/impact.csv"))[1]).toEqual({
    variable: "gap",
    shock: "inflation",
    value: -0.12,
    stdError: 0.11,
  });
  expect(records(files.get("tables/parameters.csv"))).toMatchObject(macroResult.parameters);
  expect(records(files.get("tables/tests.csv"))[1]).toMatchObject({ subject: "inflation", df: 2, pValue: 1e-19 });
  expect(files.get("tables/statistics.csv")).toBe(
    "name,value\nlags,4\nlogLikelihood,-564.2993\nrSquared,0.13571\naic,\n",
  );
  expect(files.get("tables/confidence-sets.csv")).toContain(
    "0.95,-Infinity,-1.25\neduc,Anderson-Rubin,0.95,0.0312,Infinity\n",
  );
});

it("has the same figures in the page, in their files and behind the Markdown's links", async () => {
  const files = await filesOf(macroResult);
  const figures = await toFigures(macroResult);
  expect(figures.map(({ name }) => name)).toEqual(["irf", "fevd", "shocks", "historical"]);
  for (const { name, svg } of figures) {
    expect(files.get(`figures/${name}.svg`)).toBe(svg);
    expect(files.get("report.html")).toContain(svg);
    expect(files.get("report.md")).toContain(`](figures/${name}.svg)`);
  }
  expect(files.get("report.html")).toBe(await toHtml(macroResult));
  expect([files.has("tables/impact.tex"), files.has("tables/irf.tex")]).toEqual([true, false]);
});

it("keeps file names apart when case is ignored, and clear of devices", async () => {
  const names = ["irf", "IRF", "irf-2", "Parameters", "nul", "中", "文", "x".repeat(300)];
  const arrays = Object.fromEntries(names.map((name) => [name, labelledArray({ step: [1] }, [1])]));
  const paths = (await reportFiles({ ...macroResult, arrays })).map(({ path }) => path.toLowerCase());
  expect(new Set(paths).size).toBe(paths.length);
  expect(paths.filter((path) => path.endsWith(".svg"))).toHaveLength(names.length);
  expect(paths.filter((path) => path.includes("/nul.") || path.length > 80)).toEqual([]);
});

it("keeps the page small for huge arrays, says what it left out, and leaves nothing out of the CSV", async () => {
  const asset = numberLabels(1, 5000).map((i) => `asset${i}`);
  const arrays = {
    betas: arrayOf({ asset, factor: ["market", "size"] }, wiggle),
    paths: arrayOf({ step: [1, 2, 3], asset }, wiggle),
    shocks: arrayOf({ date: numberLabels(1, 100_000) }, wiggle),
  };
  const files = await filesOf(resultWith({ arrays }));
  const html = files.get("report.html") ?? "";
  expect(html.length).toBeLessThan(200_000);
  expect(html).toMatch(/first 100 of 5,000 rows.*tables\/betas\.csv/);
  expect(html).toMatch(/first 24 of 5,000 panels by asset.*tables\/paths\.csv/);
  expect(html).toMatch(/thinned.*tables\/shocks\.csv/);
  expect(files.get("tables/shocks.csv")?.split("\n")).toHaveLength(100_002);
});

it("reports an array with no labels as an empty table", async () => {
  const arrays = { rows: labelledArray({ date: [], b: [1] }, []), columns: labelledArray({ a: [1], b: [] }, []) };
  const files = await filesOf(resultWith({ arrays }));
  expect([files.get("tables/rows.csv"), files.get("tables/columns.csv")]).toEqual(["date,b,value\n", "a,b,value\n"]);
  expect(files.get("report.html")?.match(/<table/g)).toHaveLength(2);
});
