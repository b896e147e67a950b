import { createRandom } from "@shockwise/distributions";
import { fitMarkovSvar } from "@shockwise/markov-svar";
import { fitSeasonalBvar } from "@shockwise/seasonal-bvar";
import { fitStvar } from "@shockwise/stvar";
import { svar } from "@shockwise/var";
import { garch, varianceBreak } from "@shockwise/volatility-svar";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { expectNear, range, refusal } from "#testing";
import { chooseAnalysis } from "../src";
import { savedDraws, sum, withBands } from "./support";

const length = 241;
const seasonal = [3, -1, 0, -2];
const random = createRandom(8);
let [a, b] = [0, 0];
const rows = range(length).map((t) => {
  const shock = (t % 4 === 2 ? 3 : 1) * random.normal();
  [a, b] = [0.5 * a + shock, 0.3 * b + 0.5 * shock + random.normal()];
  return {
    date: `${1950 + ((t + 1) >> 2)}Q${((t + 1) % 4) + 1}`,
    a,
    b,
    wavy: a + seasonal[(t + 1) % 4],
    z: random.normal(),
  };
});
const data = Object.fromEntries(Object.keys(rows[0]).map((name) => [name, rows.map((row) => row[name])]));
const model = { variables: ["a", "b"], lags: 1, horizon: 4 };
const short = { draws: 150, burnIn: 100, chains: 2 };
const fits = {
  svar: (given, more, run) => svar(given, { ...model, bootstrap: { replications: 300 }, ...more }, run),
  "markov-svar": (given, more, run) =>
    fitMarkovSvar(given, { ...model, ...short, restrictions: "recursive", breaks: ["1990Q1"], ...more }, run),
  "seasonal-bvar": (given, more, run) => fitSeasonalBvar(given, { ...model, ...short, ...more }, run),
  stvar: (given, more, run) =>
    fitStvar(
      given,
      { ...model, ...short, transition: "z", grid: { gamma: 8, c: 8 }, responses: { draws: 40, paths: 4 }, ...more },
      run,
    ),
};
const firstResponse = {
  name: "first-response",
  summary: "",
  options: z.strictObject({}),
  describe: () => ({ plan: {}, array: { labels: { horizon: [1] } } }),
  compute: (draw, _, into) => void into.fill(draw.responseAt(1, 0, 0)),
};
const plugin = { name: "mine", version: "1", contract: 1, analyses: [firstResponse] };
const wishes = {
  shockSizes: [{ shock: "b", variable: "b", size: -2 }],
  cumulate: ["b"],
  ratios: [{ name: "r", shock: "a", numerator: "b", denominator: "a" }],
};

describe.each(["svar", "markov-svar", "seasonal-bvar"])("%s", async (name) => {
  const more = {
    forecast: { steps: 3, conditions: [{ variable: "b", values: [null, 1] }] },
    counterfactual: { without: ["a", "b"] },
    analyses: [chooseAnalysis(plugin, "first-response")],
  };
  const { result, columns } = await savedDraws((run) => fits[name](data, { ...wishes, ...more }, run));
  const { arrays } = result;

  it("sizes, cumulates and divides each draw's responses, and saves them", () => {
    expectNear(
      withBands(arrays.irf, 0, 1, 1),
      range(5).map(() => -2),
      1e-12,
    );
    expect(withBands(arrays.irf, 4, 1, 0)).toEqual(withBands(arrays.cumulativeIrf, 4, 1, 0));
    expectNear(arrays.ratios.values[0][0], 0.5, 0.1);
    expectNear(
      columns["irf[0,b,b]"],
      range(300).map(() => -2),
      1e-12,
    );
  });

  it("meets a scenario, and decomposes the data", () => {
    expectNear(
      withBands(arrays.scenario, 1, 1),
      range(7).map(() => 1),
      1e-12,
    );
    expectNear(
      arrays.historical.values.map(([, parts]) => sum(parts)),
      data.b.slice(1),
      1e-9,
    );
    // With no shock at all, a series settles at its mean, which is zero.
    expectNear(
      arrays.counterfactual.values.at(-1).map(([, without]) => without),
      [0, 0],
      0.6,
    );
  });

  it("runs a plugin's analysis", () =>
    expect(withBands(arrays.firstResponse, 0)).toEqual(withBands(arrays.irf, 1, 0, 0)));
});

it.each(Object.keys(fits))("%s gives the same answer whatever the excluded dates hold", async (name) => {
  const withOutlier = (size) => ({ ...data, a: data.a.with(100, size) });
  const options = {
    exclude: [{ from: rows[100].date, to: rows[101].date }],
    ...(name === "svar" && { bootstrap: { replications: 0 } }),
  };
  const [first, second] = [await fits[name](withOutlier(50), options), await fits[name](withOutlier(-900), options)];
  const key = name === "stvar" ? "irfByRegime" : "irf";
  expectNear(second.arrays[key].values, first.arrays[key].values, 1e-6);
  expect(first.sample.observations).toBe(length - 3);
});

it("a model that cannot step over a gap refuses excluded dates", async () => {
  const exclude = ["1980"];
  expect(await refusal(svar(data, { ...model, exclude, identify: garch() }))).toMatch(/garch scheme .* gaps/);
});

it("seasonal-bvar forecasts each season's mean and variance", async () => {
  const { forecast } = (
    await fits["seasonal-bvar"](data, { variables: ["wavy", "b"], forecast: { steps: 8 }, bands: [0.68] })
  ).arrays;
  const seasons = forecast.dates.map((date) => date.at(-1) - 1);
  expectNear(
    forecast.values.slice(4).map(([wavy]) => wavy - 5),
    seasons.slice(4).map((season) => seasonal[season] - 5),
    0.2,
  );
  const widths = range(4).map((step) => forecast.bands[1].upper[4 + step][0] - forecast.bands[1].lower[4 + step][0]);
  expect(seasons[widths.indexOf(Math.max(...widths))]).toBe(3);
});

it("stvar sizes, cumulates and divides its generalised responses, and saves them", async () => {
  const { result, columns } = await savedDraws((run) => fits.stvar(data, wishes, run));
  const { girf, ratios } = result.arrays;
  for (const state of [0, 1]) {
    expectNear(
      withBands(girf, state, 0, 1, 1),
      range(5).map(() => -2),
      1e-10,
    );
    expectNear(girf.values[state][4][1][1], -2 / 0.7, 0.2);
    expectNear(ratios.values[state][0][0], 0.5, 0.1);
  }
  expectNear(
    columns["girf[high,0,b,b]"],
    range(300).map(() => -2),
    1e-10,
  );
  expect(await refusal(fits.stvar(data, { shockSizes: [{ shock: "a", variable: "a", horizon: 1 }] }))).toMatch(
    /not proportional/,
  );
});

it("variance-break's responses in each regime have bands", async () => {
  const { arrays } = await fits.svar(data, {
    identify: varianceBreak({ breaks: ["1990Q1"] }),
    bootstrap: { replications: 50 },
  });
  expect(withBands(arrays.irfByRegime, 0, 2, 0, 0)).toEqual(withBands(arrays.irf, 2, 0, 0));
  const [line, lower, upper] = withBands(arrays.irfByRegime, 1, 0, 0, 0);
  expectNear(line, arrays.impact.values[0][0] * Math.sqrt(arrays.relativeVariance.values[1][0]), 1e-10);
  expect(lower < line && line < upper).toBe(true);
});
