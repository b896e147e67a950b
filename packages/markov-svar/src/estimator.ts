import { type Estimator, mergeFindings, requireRoomFor } from "@shockwise/core";
import { exportDraws, posteriorFindings } from "@shockwise/mcmc";
import { describeSample, futureRegressors } from "@shockwise/var/internal";
import { densityFindings } from "./findings/density";
import { forecastFindings } from "./findings/forecast";
import { historyFindings } from "./findings/history";
import { levelConflictFindings } from "./findings/level-conflict";
import { orderDraws } from "./findings/ordered-draws";
import { regimeFindings } from "./findings/regimes";
import { responseFindings } from "./findings/responses";
import { coefficientTraces, parameterTraces } from "./findings/traces";
import { identificationFindings } from "./findings/verdict";
import { markovSvarSchema, type Settings } from "./options";
import { samplePosterior } from "./posterior";
import { specify } from "./specify/specification";
import { describeVolatility } from "./specify/volatility";

const labellingNote =
  "Equations with the same zeros are ordered, signed and named by the variable that their shock moves most; others are positive on their own variable. Regimes that could trade places run from the calmest to the most volatile.";

export const markovSvarEstimator: Estimator<Settings> = {
  name: "markov-svar",
  summary: "A Bayesian structural VAR whose shocks change variance between regimes",
  options: markovSvarSchema,
  async fit(frame, settings, context) {
    const specification = specify(frame, settings);
    const { model, sample, volatility, hyperparameters, shocks } = specification;
    // Each number of the result takes about 20 doubles, as nested lists and then as text.
    const cells = (settings.horizon + 1) * model.size ** 2 * (2 * model.regimes + 4) * (2 * settings.bands.length + 1);
    requireRoomFor(20 * cells, "The responses", `Lower "horizon".`, "horizon");
    const future = settings.forecast && futureRegressors(frame, sample, settings.forecast);
    const posterior = await samplePosterior(context, specification, settings);
    const identification = identificationFindings(posterior, shocks);
    const density = settings.marginalDensity
      ? await densityFindings(context, specification, posterior, settings.seed)
      : {};

    orderDraws(posterior);
    const { draws } = posterior;
    const traces = parameterTraces(specification, draws);
    await exportDraws(context, () => [...traces, ...coefficientTraces(specification, draws)]);
    return mergeFindings(
      {
        title: `Bayesian structural VAR with ${describeVolatility(volatility)}`,
        sample: describeSample(sample),
        resolvedOptions: { volatility: volatility.name, regimes: model.regimes, hyperparameters },
        warnings: sample.warnings,
        notes: [labellingNote],
      },
      identification,
      levelConflictFindings(specification),
      density,
      regimeFindings(specification, draws, settings.level),
      responseFindings(specification, draws, settings),
      historyFindings(specification, draws),
      future ? forecastFindings(specification, draws, future, settings) : {},
      posteriorFindings(traces, settings),
    );
  },
};
