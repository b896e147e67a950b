// How often 90% bands hold the true responses, on samples from VARs fitted to the shipped data.

import { distrusts, fit, isInputError, type LabelledArray, type Registry, type Result } from "@shockwise/core";
import { createRandom, mean } from "@shockwise/distributions";
import { fromRows, type Matrix } from "@shockwise/linalg";
import { type Arrangement, covarianceFactor, impulseResponses, matcherTo } from "@shockwise/structural";
import { type CalibratedCase, calibratedCases } from "./calibrated-cases";
import { calibrate, calibrations, simulate } from "./worlds";

const replications = 199;
const level = 0.9;

type Responses = (number | null)[][][];

/** Whether the band holds the truth, by horizon, variable and shock. An end of null is unbounded. */
function coverer({ bands }: LabelledArray, leading: number | undefined, { order, signs }: Arrangement) {
  const [lower, upper] = [bands?.[0].lower, bands?.[0].upper].map(
    (nested) => (leading === undefined ? nested : nested?.[leading]) as Responses,
  );
  return (h: number, i: number, shock: number, truth: number): boolean => {
    const value = signs[shock] * truth;
    return (lower[h][i][order[shock]] ?? -Infinity) <= value && value <= (upper[h][i][order[shock]] ?? Infinity);
  };
}

function arrangementOf(
  { arrays }: Result,
  own: CalibratedCase,
  match: (impact: Matrix) => Arrangement,
  shocks: number,
): Arrangement {
  if (own.isMatched) return match(fromRows(arrays.impact.values as number[][]));
  return { order: [...Array(shocks).keys()], signs: new Array(shocks).fill(1) };
}

const percent = (share: number): string => (100 * share).toFixed(0);

/** The mean coverage and the worst response's, in bold outside their targets. */
function coverageCell(rates: readonly number[]): string {
  const [average, worst] = [mean(rates), Math.min(...rates)].map(percent).map(Number);
  const text = `${average} (${worst})`;
  return average >= 87 && average <= 93 && worst >= 82 ? text : `**${text}**`;
}

async function measure(name: string, registry: Registry, seed: number): Promise<string[]> {
  const own = calibratedCases[name];
  const { estimator = "svar", array: [key, leading] = ["irf"] } = own;
  const world = await calibrate(calibrations[own.world]);
  const { model, perYear } = world;
  const { variables, lags } = model;
  const n = variables.length;
  const horizons = [0, perYear, 5 * perYear];
  const { impact } = registry.get("schemes", own.truth ?? "cholesky").identify(model, {}, { random: createRandom(0) });
  const truth = impulseResponses(model, impact, horizons[2]);
  const match = matcherTo(impact, covarianceFactor(model));
  const given = own.options?.(world) ?? {};
  const options = {
    ...{ variables, lags, horizon: horizons[2], bands: [level], ...given },
    ...(estimator === "svar" && { diagnostics: false, bootstrap: { replications, ...(given.bootstrap as object) } }),
    ...(own.isSized && { shockSizes: [{ variable: variables[0], size: impact.data[0] }] }),
  };

  const hits = horizons.map(() => new Map<number, number[]>());
  const [weak, outliers]: number[][] = [[], []];
  for (let sample = 0; sample < own.samples; sample++) {
    const random = createRandom(seed).split(name).split(sample);
    const shocks = variables.map((_, which) => own.shock(random, model.outcomes.rows, which));
    const data = simulate(world, impact, shocks, own.extra?.(shocks, random));
    const result = await fit(registry, estimator, data, { ...options, seed: sample }).catch((error) => {
      if (!isInputError(error)) throw error;
    });
    weak.push(Number(!result || distrusts(result)));
    if (!result) continue;
    outliers.push(Number(result.warnings.some(({ code }) => code === "outliers")));
    const identified = result.arrays[key].labels.shock.length;
    const covers = coverer(result.arrays[key], leading, arrangementOf(result, own, match, identified));
    for (const [k, h] of horizons.entries()) {
      for (let cell = 0; cell < n * n; cell++) {
        const [i, shock, value] = [Math.floor(cell / n), cell % n, truth[h * n * n + cell]];
        const isImposed = (value === 0 && !own.isMatched) || (own.isSized && h === 0 && i === 0);
        if (shock < identified && !isImposed)
          hits[k].set(cell, [...(hits[k].get(cell) ?? []), Number(covers(h, i, shock, value))]);
      }
    }
  }
  const coverage = hits.map((cells) => coverageCell([...cells.values()].map((values) => mean(values))));
  return [name, `${own.samples}`, ...coverage, percent(mean(weak)), percent(mean(outliers))];
}

/** Prints a Markdown table, a row at a time. */
export async function printCalibrated(names: readonly string[], registry: Registry, seed: number): Promise<void> {
  console.log("| design | samples | impact | one year | five years | warns or refuses | names outliers |");
  console.log("| --- | --- | --- | --- | --- | --- | --- |");
  for (const name of names) console.log(`| ${(await measure(name, registry, seed)).join(" | ")} |`);
}
