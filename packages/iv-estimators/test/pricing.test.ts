import { expect, test } from "vitest";
import { refusal } from "#testing";
import { fitFactorModel } from "../src/index";
import reference from "./reference/pricing.json";
import { dataFile, estimates, expectNear, shareOf, simulatePanel, testOf, warns } from "./support";

const yields = dataFile("us_yield_changes_monthly.csv");
const quick = { bootstrap: { replications: 0 } };
const model = { factors: ["fedfunds", "gs10"], method: "ols", ...quick };
const single = { factors: ["f"], ...quick };
const warning = (result, code) => result.warnings.find((entry) => entry.code === code);

test("the joint tests of the alphas and Newey and West's errors equal R's", async () => {
  const [plain, lagged] = await Promise.all(
    [{}, { hacLags: 3 }].map((more) => fitFactorModel(yields, { ...model, ...more })),
  );
  expectNear([testOf(plain, "grs").statistic, testOf(plain, "grs").df], [reference.grs, 5, 713]);
  expectNear(
    [plain, lagged].map((result) => testOf(result, "robust-alphas").statistic),
    reference.robust,
  );
  expectNear(
    lagged.parameters.map((row) => row.neweyWestStdError),
    reference.neweyWest,
  );
});

test("the GLS second pass equals its formula, and its bootstrap is GLS too", async () => {
  const result = await fitFactorModel(yields, { ...model, secondPass: "gls", bootstrap: { replications: 100 } });
  const found = [estimates(result), result.parameters.map(({ stdError }) => stdError), result.statistics.glsRSquared];
  expectNear(found, Object.values(reference.gls), 1e-7);
  const ols = await fitFactorModel(yields, { ...model, bootstrap: { replications: 100 } });
  expect(result.parameters[1].bootstrapStdError).not.toBe(ols.parameters[1].bootstrapStdError);
});

test("with more assets than dates, GLS is refused and GRS says why it is absent", async () => {
  const { data } = simulatePanel(1, 50, 40);
  expect(await refusal(fitFactorModel(data, { ...single, secondPass: "gls" }))).toMatch(/40 dates for 50 assets/);
  expect(testOf(await fitFactorModel(data, single), "grs").note).toMatch(/more dates/);
});

test("columns that are no returns are named when they are taken by default", async () => {
  const { data } = simulatePanel(1, 10, 120);
  const more = {
    ...data,
    bill: data.f.map((_, t) => 0.3 + 0.2 * Math.sin(t / 20)),
    volume: data.a0.map((_, t) => 1e4 * (t % 2)),
  };
  expect(warning(await fitFactorModel(more, single), "doubtful-assets").message).toMatch(/^"bill" and "volume" were/);
  expect(warns(await fitFactorModel(more, { ...single, assets: ["a*", "bill"] }), "doubtful-assets")).toBe(false);
});

test("an outlying date is named, and can be excluded", async () => {
  const { data } = simulatePanel(1, 10, 120);
  data.f[119] = 3;
  expect(warning(await fitFactorModel(data, single), "outliers").remedy).toContain("set to 120");
  const [excluded, shorter] = await Promise.all(
    [{ exclude: [{ from: 120, to: 120 }] }, { to: 119 }].map((more) => fitFactorModel(data, { ...single, ...more })),
  );
  expect(excluded.parameters).toEqual(shorter.parameters);
});

test.each(["olive", "2sls", "gmm"])("%s seldom warns on a clean, strong panel", async (method) => {
  const warned = await shareOf(
    60,
    async (seed) => (await fitFactorModel(simulatePanel(seed, 8, 600).data, { ...single, method })).warnings.length > 0,
  );
  expect(warned).toBeLessThanOrEqual(0.05);
});

test("each method gets its own verdict where instruments are many", async () => {
  const { data } = simulatePanel(1, 46, 60);
  const verdicts = await Promise.all(
    ["olive", "2sls", "gmm"].map(async (method) => (await fitFactorModel(data, { ...single, method })).verdict.status),
  );
  expect(verdicts).toEqual(["identified", "weak", "weak"]);
});
