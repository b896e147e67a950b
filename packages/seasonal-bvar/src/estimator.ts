import { type Estimator, mergeFindings, requireRoomFor } from "@shockwise/core";
import { exportDraws } from "@shockwise/mcmc";
import { spreadDraws } from "@shockwise/mcmc/internal";
import { describeSample } from "@shockwise/var/internal";
import { adjustmentFindings } from "./findings/adjustment";
import { frequencyFindings } from "./findings/frequencies";
import { responseFindings, structuralDraws } from "./findings/responses";
import { seasonFindings } from "./findings/seasons";
import { parameterFindings, parameterTraces, remainingTraces } from "./findings/traces";
import { identificationFindings, priorOnlyVerdict } from "./findings/verdict";
import { type Model, viewParameters } from "./model/model";
import { type Settings, seasonalBvarSchema } from "./options";
import { samplePosterior } from "./posterior";
import { hasSeasons } from "./specify/calendar";
import { type Specification, specify } from "./specify/specification";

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
  options: seasonalBvarSchema,
  async fit(frame, settings, context) {
    const specification = specify(frame, settings);
    const { model, sample, longRun } = specification;
    const count = drawsForArrays(model);
    // Three tables of draws, and five arrays whose numbers take about 20 doubles each as lists and text.
    const perResponse = 3 * count + 100 * (2 * settings.bands.length + 1);
    requireRoomFor(
      (settings.horizon + 1) * model.size ** 2 * perResponse,
      "The responses",
      `Lower "horizon".`,
      "horizon",
    );

    const { draws, findings: sampling } = await samplePosterior(context, specification, settings);
    const traces = parameterTraces(specification, draws);
    await exportDraws(context, () => [...traces, ...remainingTraces(specification, draws)]);
    const spread = spreadDraws(draws, count);
    const parameters = spread.map((draw) => viewParameters(model, draw));
    const structural = structuralDraws(model, parameters);
    return mergeFindings(
      {
        title: titleOf(specification, settings),
        sample: describeSample(sample),
        resolvedOptions: { lags: model.lags, meanPrior: longRun },
        warnings: sample.warnings,
      },
      settings.priorOnly ? { verdict: priorOnlyVerdict } : identificationFindings(specification, spread),
      adjustmentFindings(specification),
      responseFindings(specification, structural, settings),
      seasonFindings(specification, parameters, settings.bands),
      frequencyFindings(specification, structural, settings),
      parameterFindings(traces, settings),
      sampling,
    );
  },
};
