import { type Estimator, labelledArray, mergeFindings } from "@shockwise/core";
import { intervalRule } from "../bootstrap/intervals";
import { resolveBootstrap, runBootstrap } from "../bootstrap/run";
import { lagSample, selectVarSeries } from "../model/sample";
import { assessVar, identifyVar } from "./identify";
import { type SvarSettings, svarSchema } from "./options";
import { reducedFormFindings } from "./reduced-form-findings";
import { bandEstimate, responseArrays } from "./response-arrays";
import { structuralResponses } from "./structural-responses";

export const svarEstimator: Estimator<SvarSettings> = {
  name: "svar",
  summary: "A structural VAR: shocks from an identification scheme, their effects, and bootstrap bands",
  options: svarSchema,
  async fit(frame, settings, context) {
    const { horizon, seed, level } = settings;
    const sample = lagSample(selectVarSeries(frame, settings), settings.lags);
    const identified = identifyVar(frame, sample, settings, context.registry);
    const { scheme, schemeOptions, ols, model, estimate, structural } = identified;
    const { impact, shocks, shockNames, order, signs } = structural;

    const bootstrap = resolveBootstrap(settings.bootstrap, scheme, sample.outcomes.rows);
    const arrangement = { order: [...order], signs: [...signs] };
    const { summary, findings: bootstrapFindings } = await runBootstrap(
      { model, scheme: scheme.name, schemeOptions, estimate, arrangement, plan: bootstrap, horizon },
      { replications: bootstrap.replications, seed, levels: settings.bands },
      context,
    );

    const labels = { variables: sample.variables, shockNames, horizon };
    const responses = structuralResponses(model, impact, horizon);
    const arrays = {
      ...responseArrays(bandEstimate(responses, labels, summary, intervalRule(bootstrap, shocks.rows)), labels),
      shocks: labelledArray({ date: sample.timeline.labels, shock: shockNames }, shocks.data, {
        title: "Structural shocks",
        figure: { kind: "line", x: "date", reference: 0, unit: "standard deviations" },
      }),
    };
    return mergeFindings(
      { title: `Structural VAR, identified by ${scheme.name}`, arrays, resolvedOptions: { bootstrap } },
      await assessVar(identified, { ...context, seed, level }),
      reducedFormFindings(sample, ols, model),
      bootstrapFindings,
    );
  },
};
