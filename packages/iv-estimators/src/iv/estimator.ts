import { type Estimator, mergeFindings } from "@shockwise/core";
import { kClassTitles } from "../common/k-class";
import { methodFindings } from "./methods";
import { type IvSettings, ivSchema } from "./options";
import { requireCoherentOptions, requireFittingSize } from "./requirements";
import { selectIvSample } from "./sample";

const titles = {
  ...kClassTitles,
  ols: "OLS",
  gmm: "two-step GMM",
  olive: "OLIVE",
  lewbel: "2SLS with Lewbel's instruments",
};

export const ivEstimator: Estimator<IvSettings> = {
  name: "iv",
  summary: "One equation with endogenous regressors: 2SLS, LIML, Fuller, GMM, OLIVE or Lewbel's instruments",
  options: ivSchema,
  fit(frame, settings) {
    requireCoherentOptions(settings);
    const sample = selectIvSample(frame, settings);
    const { equation, varianceRegressors } = sample;
    requireFittingSize(settings.method, equation, varianceRegressors.length * equation.endogenous.length);
    const title = `Regression of ${equation.outcome.name} by ${titles[settings.method]}`;
    return mergeFindings(methodFindings(sample, settings), { title }, sample.findings);
  },
};
