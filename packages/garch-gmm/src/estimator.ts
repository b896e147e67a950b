import { type Estimator, fingerprint, mergeFindings } from "@shockwise/core";
import { notesFor } from "./findings/notes";
import { oneOutcome } from "./findings/one-outcome";
import { sampleOutliers } from "./findings/outliers";
import { severalOutcomes } from "./findings/several-outcomes";
import { garchGmmOptions, type Options } from "./options";
import { type OutcomeFit, outcomeTask } from "./outcome-task";
import { selectSample } from "./sample";
import { garchGmmImitation } from "./study/imitation";

const titles: Record<Options["method"], string> = {
  cue: "continuously updated GMM",
  "two-step": "two-step GMM",
  "control-function": "controlled regression, assuming a constant covariance",
  qmle: "Gaussian quasi maximum likelihood",
};

export const garchGmmEstimator: Estimator<Options> = {
  name: "garch-gmm",
  summary: "The effect of an endogenous regressor with no instrument, identified by GARCH errors (Prono 2011)",
  options: garchGmmOptions,
  imitation: garchGmmImitation,
  async fit(frame, options, context) {
    const { method, lags, level, seed } = options;
    const sample = selectSample(frame, options);
    const { series, names, ...data } = sample;
    const fits: OutcomeFit[] = [];
    const count = names.outcomes.length;
    const label = count > 1 ? "Outcomes" : undefined;
    await context.repeat(outcomeTask, { input: { ...data, method, lags, level }, count, seed, label }, (fit) => {
      fits.push(fit);
    });

    const presample = method === "cue" || method === "two-step" ? lags : 0;
    const labels = series.labels.slice(presample);
    const outcomeHash = fingerprint([...data.outcomes, data.endogenous].map((column) => column.subarray(presample)));
    return mergeFindings(count === 1 ? oneOutcome(fits[0], names, level) : severalOutcomes(fits, names, level), {
      title: `Triangular system with GARCH errors: ${titles[method]}`,
      sample: { from: labels[0], to: labels.at(-1), observations: labels.length, outcomeHash },
      warnings: [...series.warnings, ...sampleOutliers(sample)],
      notes: notesFor(method, data.hacLags),
      resolvedOptions: { hacLags: data.hacLags },
    });
  },
};
