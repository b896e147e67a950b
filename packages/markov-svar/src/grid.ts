import {
  type Candidate,
  type Context,
  type Estimator,
  type Findings,
  InputError,
  labelledArray,
  mergeFindings,
  quote,
  quoteList,
  rankModels,
  type Warning,
} from "@shockwise/core";
import { posteriorFindings } from "@shockwise/mcmc";
import { describeSample, varOutlierWarnings, zerosOption } from "@shockwise/structural";
import * as z from "zod";
import { densityFindings } from "./findings/density";
import { levelConflictFindings } from "./findings/level-conflict";
import { orderDraws } from "./findings/ordered-draws";
import { regimeFindings } from "./findings/regimes";
import { parameterTraces } from "./findings/traces";
import { identificationFindings } from "./findings/verdict";
import { markovSvarSchema, sharedOptions, volatilityOptions } from "./options";
import { samplePosterior } from "./posterior";
import { type Specification, specify } from "./specify/specification";
import { describeVolatility } from "./specify/volatility";

const mostChoices = 30;
const name = z.string().min(1);

const gridSchema = z.strictObject({
  ...sharedOptions,
  patterns: z
    .array(z.strictObject({ name, restrictions: zerosOption }))
    .min(1)
    .max(mostChoices)
    .default([
      { name: "unrestricted", restrictions: "none" },
      { name: "recursive", restrictions: "recursive" },
    ])
    .describe("The rival zeros of A0, each a name with restrictions as in markov-svar"),
  volatilities: z
    .array(z.strictObject({ name: name.optional(), ...volatilityOptions }))
    .min(1)
    .max(mostChoices)
    .default([{ volatility: "markov" }, { volatility: "mixture" }, { volatility: "change-point" }])
    .describe("The rival volatility models, each with the options of markov-svar and an optional name"),
});

export type MarkovSvarGridOptions = z.input<typeof gridSchema>;
type GridSettings = z.output<typeof gridSchema>;

type Scored = Candidate & Pick<Findings, "verdict" | "warnings">;

function requireDistinct(names: readonly string[], option: string): void {
  const repeated = names.find((given, i) => names.indexOf(given) < i);
  if (repeated === undefined) return;
  throw new InputError(
    `Option "${option}" has two entries called ${quote(repeated)}.`,
    `Give each a "name" of its own.`,
    { option },
  );
}

async function score(
  context: Context,
  specification: Specification,
  settings: GridSettings,
  part: string,
): Promise<Omit<Scored, "name" | "traits">> {
  const posterior = await samplePosterior(context, specification, { ...settings, part });
  const { verdict } = identificationFindings(posterior, specification.shocks);
  const density = await densityFindings(context, specification, posterior, settings.seed);
  orderDraws(posterior);
  const { statistics, warnings } = mergeFindings(
    density,
    regimeFindings(specification, posterior.draws, settings.level),
    posteriorFindings(parameterTraces(specification, posterior.draws), { ...settings, ...posterior.settled }),
  );
  return {
    logMarginalDensity: statistics?.logMarginalDensity ?? NaN,
    stdError: statistics?.logMarginalDensityStdError ?? NaN,
    verdict,
    warnings,
  };
}

/** One warning of each kind, which names its models and repeats what it said of the best of them. */
function gatherWarnings(bestFirst: readonly Scored[]): Warning[] {
  const all = bestFirst.flatMap((model) => (model.warnings ?? []).map((warning) => ({ model: model.name, warning })));
  return [...new Set(all.map(({ warning }) => warning.code))].map((code) => {
    const alike = all.filter(({ warning }) => warning.code === code);
    const [{ model, warning }] = alike;
    const others =
      alike.length > 1 ? ` The same goes for ${quoteList(alike.slice(1).map((entry) => entry.model))}.` : "";
    return { ...warning, message: `In ${quote(model)}: ${warning.message}${others}` };
  });
}

export const gridEstimator: Estimator<GridSettings> = {
  name: "markov-svar-grid",
  summary: "Ranks every pairing of restrictions and volatility models by marginal density",
  options: gridSchema,
  async fit(frame, settings, context) {
    // Every model is checked before the first is sampled.
    const { patterns, volatilities, ...shared } = settings;
    const rows = volatilities.map(({ name, ...choice }) => {
      const cells = patterns.map(({ restrictions }) =>
        specify(frame, markovSvarSchema.parse({ ...shared, ...choice, restrictions })),
      );
      return { name: name ?? describeVolatility(cells[0].volatility), cells };
    });
    const labels = {
      volatility: rows.map((row) => row.name),
      restrictions: patterns.map((pattern) => pattern.name),
    };
    requireDistinct(labels.volatility, "volatilities");
    requireDistinct(labels.restrictions, "patterns");

    const models: Scored[] = [];
    const total = rows.length * patterns.length;
    for (const [i, { name: volatility, cells }] of rows.entries()) {
      for (const [j, specification] of cells.entries()) {
        const prefix = `Model ${models.length + 1} of ${total}`;
        const onProgress: Context["onProgress"] = (progress) => context.onProgress?.({ ...progress, label: prefix });
        const scored = await score({ ...context, onProgress }, specification, settings, `${i + 1}-${j + 1}`);
        const restrictions = labels.restrictions[j];
        models.push({ ...scored, name: `${restrictions}, ${volatility}`, traits: { restrictions, volatility } });
      }
    }

    const bestFirst = models.toSorted((a, b) => b.logMarginalDensity - a.logMarginalDensity);
    const [{ verdict, name: best }] = bestFirst;
    const [{ sample }] = rows[0].cells;
    const logMarginalDensity = labelledArray(
      labels,
      models.map((model) => model.logMarginalDensity),
      {
        title: "Log marginal densities",
        prominence: "headline",
        stdErrors: models.map(({ stdError }) => stdError),
      },
    );
    return mergeFindings(
      {
        title: "Restrictions and volatility models compared",
        sample: describeSample(sample),
        verdict: verdict && { ...verdict, summary: `The best model is ${quote(best)}. ${verdict.summary}` },
        arrays: { logMarginalDensity },
        warnings: [...sample.warnings, ...varOutlierWarnings(sample), ...gatherWarnings(bestFirst)],
      },
      levelConflictFindings(rows[0].cells[0]),
      rankModels(models),
    );
  },
};
