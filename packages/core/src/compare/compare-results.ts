import { name as coreName, version as coreVersion } from "../../package.json";
import { InputError } from "../errors";
import { assembleResult } from "../result/assemble";
import { type Findings, mergeFindings } from "../result/findings";
import { labelledArray } from "../result/labelled-array";
import type { Result, Warning } from "../result/schema";
import { countOf, quote, quoteList } from "../wording";
import { rankModels } from "./model-probabilities";

export interface NamedResult {
  name: string;
  result: Result;
}

/** Options that say how a model was run or reported, and not which model it is. */
const incidental = ["seed", "draws", "burnIn", "thin", "chains", "from", "to", "level", "bands", "horizon", "forecast"];
/** Warnings that put a model's score in doubt. */
const doubts = ["not-converged", "imprecise-density"];
const longestChoice = 40;

function requireSameOutcomes([first, ...rest]: readonly NamedResult[]): void {
  const rows = ({ result: { sample } }: NamedResult): string =>
    `${countOf(sample?.observations ?? 0, "row")} from ${sample?.from} to ${sample?.to}`;
  const unknown = [first, ...rest].find(({ result }) => !result.sample?.outcomeHash);
  if (unknown) throw new InputError(`${quote(unknown.name)} does not record which data it explains.`, "Leave it out.");
  const other = rest.find(({ result }) => result.sample?.outcomeHash !== first.result.sample?.outcomeHash);
  if (!other) return;
  if (rows(first) !== rows(other)) {
    throw new InputError(
      `The models explain different rows: ${quote(first.name)} has ${rows(first)}, and ${quote(other.name)} has ${rows(other)}.`,
      `Fit them on the same rows. "from" includes the presample, so a model with fewer lags needs a later "from".`,
    );
  }
  throw new InputError(
    `The modelled variables of ${quote(first.name)} and ${quote(other.name)} differ over the estimation rows.`,
    "Fit both to the same variables, in the same units. Lags, instruments and transition variables may differ.",
  );
}

/** For each model, its value of every option that sorts the models into groups. */
function traitsOf(models: readonly NamedResult[]): Record<string, string>[] {
  const keys = [...new Set(models.flatMap(({ result }) => Object.keys(result.options)))];
  const columns = keys
    .filter((key) => !incidental.includes(key))
    .map((key) => {
      const values = models.map(({ result }) => result.options[key] ?? "none");
      const texts = values.map((value) => (typeof value === "string" ? value : JSON.stringify(value)));
      const shorten = (text: string): string =>
        text.length > longestChoice ? `as in ${models[texts.indexOf(text)].name}` : text;
      return { key, choices: texts.map(shorten), count: new Set(texts).size };
    })
    .filter(({ count }) => count > 1 && count < models.length);
  return models.map((_, i) => Object.fromEntries(columns.map(({ key, choices }) => [key, choices[i]])));
}

function byMarginalDensity(models: readonly NamedResult[]): Findings {
  const traits = traitsOf(models);
  return rankModels(
    models.map(({ name, result: { statistics } }, i) => ({
      name,
      logMarginalDensity: statistics.logMarginalDensity ?? NaN,
      stdError: statistics.logMarginalDensityStdError ?? 0,
      traits: traits[i],
    })),
  );
}

function byDic(models: readonly NamedResult[]): Findings {
  const sorted = models
    .map(({ name, result }) => ({ name, dic: result.statistics.dic ?? NaN }))
    .sort((a, b) => a.dic - b.dic);
  const labels = { model: sorted.map(({ name }) => name), statistic: ["dic", "difference"] };
  const values = sorted.flatMap(({ dic }) => [dic, dic - sorted[0].dic]);
  const description = "Lower is better. The deviance information criterion gives no probabilities.";
  return {
    arrays: {
      ranking: labelledArray(labels, values, { title: "Ranking by DIC", description, prominence: "headline" }),
    },
  };
}

function rank(models: readonly NamedResult[]): Findings {
  const lacking = (statistic: string): string[] =>
    models.filter(({ result }) => typeof result.statistics[statistic] !== "number").map(({ name }) => name);
  if (lacking("logMarginalDensity").length === 0) return byMarginalDensity(models);
  if (lacking("dic").length === 0) return byDic(models);
  throw new InputError(
    `There is no marginal density in ${quoteList(lacking("logMarginalDensity"))}, and the results do not all have a DIC.`,
    `Fit again with "marginalDensity" set, if the estimator has that option, or leave those results out.`,
  );
}

function doubtWarnings(models: readonly NamedResult[]): Warning[] {
  return doubts.flatMap((code) => {
    const names = models
      .filter(({ result }) => result.warnings.some((warning) => warning.code === code))
      .map(({ name }) => name);
    const message = `The place of ${quoteList(names)} is in doubt: the fit warned ${quote(code)}.`;
    return names.length > 0 ? [{ code, message, remedy: "Follow the remedy in that result, and compare again." }] : [];
  });
}

/** Ranks fits of the same variables on the same rows: by marginal density if all have one, and otherwise by DIC. */
export function compareResults(models: readonly NamedResult[]): Result {
  if (models.length < 2) throw new InputError("A comparison needs at least two results.", "Give another.");
  const names = models.map(({ name }) => name);
  const repeated = names.find((name, i) => names.indexOf(name) < i);
  if (repeated !== undefined) throw new InputError(`${quote(repeated)} is given twice.`, "Give each result once.");
  const ranking = rank(models);
  requireSameOutcomes(models);
  return assembleResult(
    { estimator: "compare", options: { models: names }, provenance: { packages: { [coreName]: coreVersion } } },
    mergeFindings(
      { title: "Model comparison", sample: models[0].result.sample, warnings: doubtWarnings(models) },
      ranking,
    ),
  );
}
