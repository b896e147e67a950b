import { countOf } from "@shockwise/core";
import type { Options } from "../options";

export function notesFor(method: Options["method"], hacLags: number): string[] {
  const bartlett = `Bartlett weights with ${countOf(hacLags, "lag")}`;
  const indices = "Index 1 is the outcome's error, and 2 the regressor's.";
  if (method === "qmle") {
    return [`${indices} Standard errors are the sandwich; those of OLS use ${bartlett}.`];
  }
  if (method === "control-function") {
    return [
      "The estimates are consistent only if the errors' conditional covariance is constant.",
      `${indices} Standard errors allow for the estimated GARCH, and use ${bartlett}.`,
    ];
  }
  return [
    `${indices} sigma is a mean of their products, and phi its persistence. Standard errors use ${bartlett}.`,
    "GMM's standard errors tend to be too small. The effect's interval is therefore its confidence set, and the outcome equation's other intervals and p-values are widened to match.",
    ...(method === "two-step"
      ? ["The confidence set and the tests of restrictions use the continuously updated J."]
      : []),
  ];
}
