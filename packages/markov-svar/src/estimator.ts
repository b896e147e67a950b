import { type Estimator, mergeFindings, requireRoomFor } from "@shockwise/core";
import { drawAt, exportDraws, posteriorFindings, spreadDraws } from "@shockwise/mcmc";
import {
  analyse,
  describeSample,
  meanCoefficientFindings,
  planAnalyses,
  responseColumns,
  varOutlierWarnings,
  withAnalyses,
} from "@shockwise/structural";
import { outlineOf, structuralDraws, structuralReader } from "./draws";
import { densityFindings } from "./findings/density";
import { levelConflictFindings } from "./findings/level-conflict";
import { orderDraws } from "./findings/ordered-draws";
import { regimeFindings } from "./findings/regimes";
import { coefficientTraces, parameterTraces } from "./findings/traces";
import { identificationFindings } from "./findings/verdict";
import { markovSvarSchema, type Settings } from "./options";
import { samplePosterior } from "./posterior";
import { readDraw } from "./sampler/chain";
import { resolvedOptions, specify } from "./specify/specification";
import { describeVolatility } from "./specify/volatility";

const meanDraws = 2000;
const labellingNote =
  "Equations with the same zeros are ordered, signed and named by the variable that their shock moves most; others are positive on their own variable. Regimes that could trade places run from the calmest to the most volatile.";

export const markovSvarEstimator: Estimator<Settings> = {
  name: "markov-svar",
  summary: "A Bayesian structural VAR whose shocks change variance between regimes",
  options: (registry) => withAnalyses(markovSvarSchema, registry),
  savesDraws: true,
  async fit(frame, settings, context) {
    const specification = specify(frame, settings);
    const { model, sample, volatility, shocks } = specification;
    // Each number of the result takes about 20 doubles, as nested lists and then as text.
    const cells = (settings.horizon + 1) * model.size ** 2 * (2 * model.regimes + 4) * (2 * settings.bands.length + 1);
    requireRoomFor(20 * cells, "The responses", `Lower "horizon".`, "horizon");
    const plan = planAnalyses(frame, outlineOf(specification), settings, context);
    const posterior = await samplePosterior(context, specification, settings);
    const identification = identificationFindings(posterior, shocks);
    const density = settings.marginalDensity
      ? await densityFindings(context, specification, posterior, settings.seed)
      : {};

    orderDraws(posterior);
    const { draws } = posterior;
    const traces = parameterTraces(specification, draws);
    const read = structuralReader(specification);
    const responses = responseColumns(plan, (index) => read(drawAt(draws, index)));
    await exportDraws(context, () => [...traces, ...coefficientTraces(specification, draws)], responses);
    const structural = structuralDraws(specification, draws, settings.horizon);
    const { findings, counts } = await analyse(plan, { ...structural, verdict: identification.verdict }, context);
    const medianNote = `Responses are posterior medians over ${counts.kept} evenly spaced draws, for regime 1 unless they say otherwise. Variance shares are medians rescaled to sum to one.`;
    return mergeFindings(
      {
        title: `Bayesian structural VAR with ${describeVolatility(volatility)}`,
        sample: describeSample(sample),
        resolvedOptions: resolvedOptions(specification),
        warnings: [...sample.warnings, ...varOutlierWarnings(plan.model.sample)],
        notes: [labellingNote, medianNote],
      },
      identification,
      levelConflictFindings(specification),
      density,
      regimeFindings(specification, draws, settings.level),
      findings,
      meanCoefficientFindings(
        specification,
        spreadDraws(draws, meanDraws).map((draw) => readDraw(model, draw)),
      ),
      posterior.findings,
      posteriorFindings(traces, { ...settings, ...posterior.settled }),
    );
  },
};
