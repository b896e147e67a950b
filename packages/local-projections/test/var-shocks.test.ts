import { bvar } from "@shockwise/bvar";
import { fromColumns, fromRows, leastSquares } from "@shockwise/linalg";
import { checkAnalysis } from "@shockwise/testkit";
import { svar } from "@shockwise/var";
import { expect, it } from "vitest";
import { expectNear, range, refusal } from "#testing";
import plugin, { fitLp, projections } from "../src";
import { flat, macro } from "./support";

const variables = ["gap", "infl", "gs1"];
const base = { variables, lags: 2, horizon: 6, diagnostics: false, bootstrap: { replications: 199 }, bands: [0.9] };
const fit = (own, more = {}) => svar(macro, { ...base, ...more, analyses: [projections(own)] });

it("conforms", async () => {
  await checkAnalysis(plugin, "projections", {
    options: { responses: ["y1", "instrument"] },
    badOptions: [{ responses: ["absent"] }, { shocks: ["absent"] }, { cumulate: ["y1"] }],
  });
});

it("equals a regression on the VAR's shocks, for an outcome outside it too", async () => {
  const { arrays } = await fit(
    { responses: ["gap", "unrate"], biasCorrection: false },
    { bootstrap: { replications: 0 } },
  );
  const dates = range(232).map((t) => t + 2);
  for (const [i, name] of ["gap", "unrate"].entries()) {
    const lagged = [...new Set([...variables, name])];
    const row = (t) => [
      ...arrays.shocks.values[t - 2],
      1,
      ...lagged.flatMap((own) => [macro[own][t - 1], macro[own][t - 2]]),
    ];
    const { coefficients } = leastSquares(
      fromRows(dates.map(row)),
      fromColumns([dates.map((t) => macro[name][t + 6])]),
    );
    expectNear(arrays.projections.values[6][i], [...coefficients.data.subarray(0, 3)], 1e-9);
  }
});

it("follows the VAR's sizes, levels and excluded dates, and has about the bands of lp", async () => {
  const shared = { cumulate: ["infl"], exclude: ["1980"] };
  const { arrays } = await fit(
    { shocks: ["gs1"] },
    { ...shared, shockSizes: [{ shock: "gs1", variable: "gs1", size: 1 }] },
  );
  const options = {
    responses: variables,
    impulse: "gs1",
    exogenous: ["gap", "infl"],
    lags: 2,
    horizon: 6,
    bands: [0.9],
  };
  const { irf } = (await fitLp(macro, { ...options, ...shared })).arrays;
  for (const i of range(3)) {
    const width = ({ bands: [{ lower, upper }] }) => upper[6][i][0] - lower[6][i][0];
    expect(Math.abs(arrays.projections.values[6][i][0] - irf.values[6][i][0])).toBeLessThan(0.05 * width(irf));
    expectNear(width(arrays.projections) / width(irf), 1, 0.1);
  }
});

it("has the VAR's own bands on impact, and sets both side by side", async () => {
  const { arrays } = await fit({ responses: ["unrate", ...variables] });
  const { irf, varAndProjections: both } = arrays;
  expectNear(arrays.projections.bands[0].upper[0].slice(1), irf.bands[0].upper[0], 1e-9);
  expectNear(both.bands[0].lower[0], irf.bands[0].lower, 1e-12);
  expect(flat(both.values[1])).toEqual(flat(arrays.projections.values.map((row) => row.slice(1))));
});

it("names an outlier that the VAR does not see, or has discounted", async () => {
  const spiked = (name) => ({ ...macro, [name]: macro[name].map((value, t) => (t === 200 ? value + 40 : value)) });
  const own = ({ warnings }) => warnings.filter(({ message }) => message.startsWith("The projections"));
  const analyses = [projections({ responses: ["gap", "unrate"] })];
  const once = { ...base, bootstrap: { replications: 0 }, analyses };
  expect(own(await svar(macro, once))).toEqual([]);
  const [outside] = own(await svar(spiked("unrate"), once));
  expect(outside.message).toContain('"unrate" at 2010Q1');
  const exclude = outside.remedy.match(/2010Q1:\d+Q\d/g);
  expect(own(await svar(spiked("unrate"), { ...once, exclude }))).toEqual([]);

  const scaled = { variables, lags: 2, horizon: 2, draws: 50, pandemic: "2010Q1", historical: false };
  const result = await bvar(spiked("gap"), { ...scaled, analyses });
  expect(own(result)[0].message).toContain('"gap" at 2010Q1');
});

it("refuses a horizon that the rows cannot reach", async () => {
  expect(await refusal(fit({}, { horizon: 230 }))).toContain("largest horizon that fits is 223");
});
