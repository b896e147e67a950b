import type { Findings } from "../result/findings";
import { labelledArray } from "../result/labelled-array";
import type { LabelledArray, Warning } from "../result/schema";
import { quote } from "../wording";

export interface Candidate {
  name: string;
  logMarginalDensity: number;
  /** Its Monte Carlo error; 0 when it is exact. */
  stdError: number;
  /** The choices that set it apart, such as `{ volatility: "markov" }`. Probabilities are summed over each. */
  traits: Record<string, string>;
}

type Weighted = Candidate & { probability: number };
type Estimate = [value: number, stdError: number];

/** The probability of a set of models, and its error by the delta method. */
function probabilityOf(models: readonly Weighted[], isMember: (model: Weighted) => boolean): Estimate {
  const total = models.filter(isMember).reduce((sum, { probability }) => sum + probability, 0);
  const errors = models.map((model) => model.probability * (Number(isMember(model)) - total) * model.stdError);
  return [Math.min(1, total), Math.hypot(...errors)];
}

/** A table of estimates, each with its Monte Carlo error. */
function table(
  labels: Record<string, string[]>,
  cells: readonly Estimate[],
  title: string,
  description?: string,
): LabelledArray {
  const stdErrors = cells.map(([, stdError]) => stdError);
  return labelledArray(
    labels,
    cells.map(([value]) => value),
    { title, description, stdErrors, prominence: "headline" },
  );
}

function traitArray(models: readonly Weighted[], trait: string): [string, LabelledArray] {
  const choice = [...new Set(models.map(({ traits }) => traits[trait]))];
  const cells = choice.map((chosen) => probabilityOf(models, ({ traits }) => traits[trait] === chosen));
  return [
    `probabilityBy${trait.charAt(0).toUpperCase()}${trait.slice(1)}`,
    table({ choice }, cells, `Posterior probability by ${trait}`),
  ];
}

function closeCallWarnings([best, ...rest]: readonly Candidate[]): Warning[] {
  const rival = rest.find(
    (model) => best.logMarginalDensity - model.logMarginalDensity < 2 * Math.hypot(best.stdError, model.stdError),
  );
  if (!rival) return [];
  const message = `The lead of ${quote(best.name)} over ${quote(rival.name)} is within two Monte Carlo standard errors.`;
  return [{ code: "close-ranking", message, remedy: `Fit both again with more "draws".` }];
}

/** Ranks models of the same data by marginal density, with Bayes factors and posterior probabilities. */
export function rankModels(candidates: readonly Candidate[]): Findings {
  const sorted = candidates.toSorted((a, b) => b.logMarginalDensity - a.logMarginalDensity);
  const [best] = sorted;
  const logFactor = (model: Candidate): number => model.logMarginalDensity - best.logMarginalDensity;
  const total = sorted.reduce((sum, model) => sum + Math.exp(logFactor(model)), 0);
  const models = sorted.map((model) => ({ ...model, probability: Math.exp(logFactor(model)) / total }));
  const labels = {
    model: models.map(({ name }) => name),
    statistic: ["logMarginalDensity", "logBayesFactor", "probability"],
  };
  const cells = models.flatMap((model, rank): Estimate[] => [
    [model.logMarginalDensity, model.stdError],
    [logFactor(model), rank === 0 ? 0 : Math.hypot(model.stdError, best.stdError)],
    probabilityOf(models, (other) => other === model),
  ]);
  const ranking = table(
    labels,
    cells,
    "Ranking by marginal density",
    "Bayes factors are against the best model. The errors are those of simulation.",
  );
  return {
    arrays: { ranking, ...Object.fromEntries(Object.keys(best.traits).map((trait) => traitArray(models, trait))) },
    warnings: closeCallWarnings(sorted),
    notes: ["Every model has the same prior probability. Logarithms are natural, and densities depend on the priors."],
  };
}
