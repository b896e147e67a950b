import { createContext, createRegistry, toFrame } from "@shockwise/core";
import { fromRows } from "@shockwise/linalg";
import { exampleFrame } from "#testing";
import { analyse, analysisOptions, defineDraws, lagSample, planAnalyses, selectVarSeries } from "../src";

export const frame = await exampleFrame("us_macro_quarterly.csv");
export const us = { variables: ["gap", "infl", "gs1"], lags: 2, horizon: 8, diagnostics: false };
export const noBands = { bootstrap: { replications: 0 } };
export const sum = (values) => values.reduce((a, b) => a + b, 0);

/** An array's line and the two ends of each band at some indices. */
export const withBands = (array, ...indices) =>
  [array.values, ...array.bands.flatMap(({ lower, upper }) => [lower, upper])].map((nested) =>
    indices.reduce((part, index) => part[index], nested),
  );

/** The file of draws that a run hands over, as columns by name. */
export async function savedDraws(run, saveResponses = true) {
  const lines = [];
  const result = await run({ saveResponses, saveDraws: (given) => void lines.push(...given) });
  const names = lines[0].trim().match(/"[^"]*"|[^,]+/g);
  const rows = lines.slice(1).map((line) => line.split(",").map(Number));
  return {
    result,
    columns: Object.fromEntries(names.map((name, j) => [name.replaceAll('"', ""), rows.map((row) => row[j])])),
  };
}

const task = defineDraws("test/draws", (given) => (index) => {
  const { coefficients, impact, ahead, logWeight } = given[index];
  const futureVariances = ahead && (() => fromRows(ahead));
  return { model: { coefficients: fromRows(coefficients), impact: fromRows(impact), futureVariances }, logWeight };
});

/** The arrays that a posterior with exactly these draws gets, for a VAR(1) without a constant. */
export async function analysePosterior(data, draws, options = {}, settings = {}) {
  const context = createContext(createRegistry([{ name: "test", version: "1", contract: 1, tasks: [task] }]), settings);
  const variables = Object.keys(data);
  const sample = lagSample(selectVarSeries(toFrame(data), { variables, deterministic: "none" }), 1);
  const parsed = Object.fromEntries(
    Object.entries(options).map(([key, value]) => [key, analysisOptions[key]?.parse(value) ?? value]),
  );
  const wishes = { horizon: 3, bands: [0.68], level: 0.95, seed: 1, ...parsed };
  const plan = planAnalyses(toFrame(data), { kind: "posterior", sample, shockNames: variables }, wishes, context);
  const { findings, counts } = await analyse(
    plan,
    { task, input: draws, count: draws.length, countOption: "draws" },
    context,
  );
  return { ...findings, counts };
}
