import { countOf, type Estimator, mergeFindings, requireRoomFor } from "@shockwise/core";
import { drawAt, exportDraws, spreadDraws } from "@shockwise/mcmc";
import {
  analyse,
  describeSample,
  planAnalyses,
  responseColumns,
  varOutlierWarnings,
  withAnalyses,
} from "@shockwise/structural";
import { outlineOf, readingOf, structuralDraws, structuralReader } from "./draws";
import { adjustmentFindings } from "./findings/adjustment";
import { frequencyFindings } from "./findings/frequencies";
import { seasonFindings } from "./findings/seasons";
import { parameterFindings, parameterTraces, remainingTraces } from "./findings/traces";
import { identificationFindings, priorOnlyVerdict } from "./findings/verdict";
import { type Model, viewParameters } from "./model/model";
import { type Settings, seasonalBvarSchema } from "./options";
import { samplePosterior } from "./posterior";
import { hasSeasons } from "./specify/calendar";
import { resolvedOptions, type Specification, specify } from "./specify/specification";

/** Arrays come from evenly spaced draws: fewer for a large model, since each needs its roots. */
function drawsForArrays({ size, lags }: Model): number {
  return Math.round(Math.max(200, Math.min(2000, 1e8 / (size * lags) ** 3)));
}

function titleOf({ calendar }: Specification, { priorOnly }: Settings): string {
  const model = `${hasSeasons(calendar.parts) ? "Seasonal " : ""}Bayesian structural VAR`;
  return priorOnly ? `${model}: the prior alone` : model;
}

export const seasonalBvarEstimator: Estimator<Settings> = {
  name: "seasonal-bvar",
  summary: "A Bayesian structural VAR for unadjusted data, identified by seasonal changes in volatility",
  options: (registry) => withAnalyses(seasonalBvarSchema, registry),
  savesDraws: true,
  async fit(frame, settings, context) {
    const specification = specify(frame, settings);
    const { model, sample } = specification;
    const count = drawsForArrays(model);
    // A table of draws, and five arrays whose numbers take about 20 doubles each as lists and text.
    const perResponse = count + 100 * (2 * settings.bands.length + 1);
    requireRoomFor(
      (settings.horizon + 1) * model.size ** 2 * perResponse,
      "The responses",
      `Lower "horizon".`,
      "horizon",
    );
    const plan = planAnalyses(frame, outlineOf(specification), settings, context);

    const { draws, settled, findings: sampling } = await samplePosterior(context, specification, settings);
    const traces = parameterTraces(specification, draws);
    const read = structuralReader(readingOf(specification));
    const responses = responseColumns(plan, (index) => read(drawAt(draws, index)));
    await exportDraws(context, () => [...traces, ...remainingTraces(specification, draws)], responses);
    const spread = spreadDraws(draws, count);
    const parameters = spread.map((draw) => viewParameters(model, draw));
    const structural = spread.flatMap((draw) => read(draw) ?? []).map((draw) => ({ ...draw, lags: model.lags }));
    const identification = settings.priorOnly
      ? { verdict: priorOnlyVerdict }
      : identificationFindings(specification, spread);
    const { verdict } = identification;
    const { findings, counts } = await analyse(plan, { ...structuralDraws(specification, spread), verdict }, context);
    const medianNote = `Responses are medians over ${countOf(counts.kept, "evenly spaced draw")}. A shock's standard deviation is that of the whole sample, and variance shares are rescaled to sum to one.`;
    return mergeFindings(
      {
        title: titleOf(specification, settings),
        sample: describeSample(sample),
        resolvedOptions: resolvedOptions(specification),
        warnings: [...sample.warnings, ...varOutlierWarnings(plan.model.sample)],
        notes: [medianNote],
      },
      identification,
      adjustmentFindings(specification),
      findings,
      seasonFindings(specification, parameters, settings.bands),
      frequencyFindings(specification, structural, settings),
      parameterFindings(traces, { ...settings, ...settled }),
      sampling,
    );
  },
};
