import { countOf, InputError, quote, requireFullRank, requireVariation } from "@shockwise/core";
import { joinColumns, transpose } from "@shockwise/linalg";
import { isKClass, requireFewerInstruments } from "../common/k-class";
import { mostJointAssets } from "./joint-gmm";
import type { FactorModelSettings } from "./options";
import { rowOf } from "./panel";
import type { FactorSample } from "./sample";

const mostFactors = 50;

export function requireCoherentOptions(settings: FactorModelSettings): void {
  const needs = (option: string, other: string): InputError =>
    new InputError(`Option "${option}" needs ${other}.`, `Give that too, or leave out "${option}".`, { option });
  if (settings.excessFactors.length > 0 && settings.riskFree === undefined) throw needs("excessFactors", '"riskFree"');
  if (settings.scaled && settings.conditioning === undefined) throw needs("scaled", '"conditioning"');
  if (settings.fuller !== 1 && settings.method !== "fuller") throw needs("fuller", 'the method "fuller"');
  if (settings.factors.length > mostFactors) {
    const problem = `There are ${settings.factors.length} factors, and the limit is ${mostFactors}.`;
    throw new InputError(problem, "Leave some out.", { option: "factors" });
  }
}

/** Refuses a panel that is too small or too large for the method, or whose columns are collinear. */
export function requireEstimable({ panel, assets, factors }: FactorSample, settings: FactorModelSettings): void {
  const { method, intercept } = settings;
  const dates = panel.factors.rows;
  const least = factors.length + 2;
  for (const [count, noun] of [
    [assets.length, "asset"],
    [dates, "date"],
  ] as const) {
    if (count >= least) continue;
    throw new InputError(
      `A model with ${countOf(factors.length, "factor")} needs at least ${countOf(least, noun)}, and has ${count}.`,
      `Add ${noun}s, or leave out factors.`,
    );
  }
  if (method === "joint-gmm" && assets.length > mostJointAssets) {
    throw new InputError(
      `Joint GMM takes at most ${mostJointAssets} assets, and there are ${assets.length}: it weights a moment for every pair.`,
      'Use the method "olive" or "gmm", which take any number.',
      { option: "method" },
    );
  }
  if (settings.secondPass === "gls" && (panel.present || dates <= assets.length + 1)) {
    const fault = panel.present
      ? "some returns are missing"
      : `there are ${countOf(dates, "date")} for ${countOf(assets.length, "asset")}`;
    throw new InputError(
      `A GLS second pass needs a balanced panel with more dates than assets, but ${fault}.`,
      'Choose other assets or dates, or set "secondPass" to "ols".',
      { option: "secondPass" },
    );
  }
  if ((settings.hacLags ?? 0) > dates / 2) {
    const problem = `Option "hacLags" is ${settings.hacLags}, but the sample has ${countOf(dates, "date")}.`;
    throw new InputError(problem, "Choose a small share of the sample.", { option: "hacLags" });
  }
  if (isKClass(method)) requireFewerInstruments(assets.length - 1, Number(intercept), dates);
  if (settings.bootstrap.blockLength > dates / 2) {
    const problem = `Blocks of ${settings.bootstrap.blockLength} dates are too long for ${countOf(dates, "date")}.`;
    throw new InputError(problem, "Choose a small share of the sample.", { option: "bootstrap.blockLength" });
  }
  const clash = ["const", ...factors].find((name, j, all) => all.indexOf(name) < j);
  if (clash)
    throw new InputError(`The factor ${quote(clash)} has the name of another term.`, "Rename or drop it.", {
      column: clash,
    });

  const ones = { rows: dates, cols: 1, data: new Float64Array(dates).fill(1) };
  requireFullRank(joinColumns(ones, panel.factors), ["const", ...factors]);
  assets.forEach((name, i) => {
    const mask = panel.present && rowOf(panel.present, i);
    const values = rowOf(panel.returns, i);
    requireVariation(name, mask ? values.filter((_, t) => mask[t] !== 0) : values);
  });
  if ((isKClass(method) || settings.secondPass === "gls") && assets.length < dates)
    requireFullRank(joinColumns(ones, transpose(panel.returns)), ["const", ...assets]);
}
