import { type Estimator, mergeFindings } from "@shockwise/core";
import { requireApplicableOptions } from "./applicable-options";
import { likelihoodFindings } from "./findings/likelihood";
import { twoStepFindings } from "./findings/two-step";
import { binaryChoiceOptions, isLikelihoodMethod, type Options } from "./options";
import { selectSample } from "./sample";
import { binaryChoiceImitation } from "./study/imitation";

export const binaryChoiceEstimator: Estimator<Options> = {
  name: "binary-choice",
  summary: "A 0/1 outcome with an endogenous regressor, identified by heteroskedasticity (Yang 2014) or instruments",
  options: binaryChoiceOptions,
  imitation: binaryChoiceImitation,
  async fit(frame, options, context) {
    requireApplicableOptions(options);
    const sample = selectSample(frame, options);
    const { method } = options;
    const estimates = isLikelihoodMethod(method)
      ? likelihoodFindings(sample, method, options)
      : await twoStepFindings(frame, sample, method, options, context);
    return mergeFindings(estimates, sample.findings);
  },
};
