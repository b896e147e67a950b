import { type Estimator, mergeFindings, requireRoomFor } from "@shockwise/core";
import { drawAt, exportDraws, spreadDraws, traceOf } from "@shockwise/mcmc";
import {
  analyse,
  describeSample,
  equationCoefficients,
  meanCoefficientFindings,
  planAnalyses,
  responseColumns,
  varOutlierWarnings,
  withAnalyses,
} from "@shockwise/structural";
import { outlineOf, structuralDraw, structuralDraws } from "./draws";
import { parameterTraces } from "./findings/traces";
import { type Settings, svSvarSchema } from "./options";
import { samplePosterior } from "./posterior";
import { parameterWidth, rowsOf } from "./sampler/layout";
import { specify } from "./specification";

const meanDraws = 2000;
const labellingNote =
  "Equations with the same zeros are ordered, signed and named by the variable that their shock moves most; others are positive on their own variable.";

export const svSvarEstimator: Estimator<Settings> = {
  name: "sv-svar",
  summary: "A Bayesian structural VAR identified by stochastic volatility in each shock",
  options: (registry) => withAnalyses(svSvarSchema, registry),
  savesDraws: true,
  async fit(frame, settings, context) {
    const specification = specify(frame, settings);
    const { model, sample, resolved } = specification;
    // Each number of the result takes about 20 doubles, as nested lists and then as text.
    const cells = (settings.horizon + 1) * model.size ** 2 * 3 * (2 * settings.bands.length + 1);
    requireRoomFor(20 * cells, "The responses", `Lower "horizon".`, "horizon");
    const plan = planAnalyses(frame, outlineOf(specification), settings, context);

    const posterior = await samplePosterior(context, specification, settings);
    const draws = posterior.ordered.parameters;
    const coefficients = equationCoefficients(specification, parameterWidth(model));
    await exportDraws(
      context,
      () => [
        ...parameterTraces(specification, draws),
        ...coefficients.map(({ name, valueIn }) => ({ name, chains: traceOf(draws, valueIn) })),
      ],
      responseColumns(plan, (index) => structuralDraw(specification, drawAt(draws, index))),
    );
    const structural = structuralDraws(specification, draws, settings.horizon);
    const { findings, counts } = await analyse(plan, { ...structural, verdict: posterior.verdict.verdict }, context);
    const size = model.dfScale === undefined ? "standard deviation" : "scale of its Student's t";
    const medianNote = `Responses are posterior medians over ${counts.kept} evenly spaced draws. A shock has its typical size, the geometric mean over the sample of its ${size}. Variance shares are for those sizes, and are medians rescaled to sum to one.`;
    return mergeFindings(
      {
        title: `Bayesian structural VAR with stochastic volatility${model.dfScale === undefined ? "" : " and Student's t"}`,
        sample: describeSample(sample),
        resolvedOptions: resolved,
        warnings: [...sample.warnings, ...varOutlierWarnings(sample)],
        notes: [labellingNote, medianNote],
      },
      posterior.verdict,
      findings,
      meanCoefficientFindings(
        specification,
        spreadDraws(draws, meanDraws).map((draw) => ({ rows: rowsOf(model, draw) })),
      ),
      posterior.findings,
    );
  },
};
