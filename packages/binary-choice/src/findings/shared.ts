import type { Findings, Test, Verdict, Warning } from "@shockwise/core";
import type { Names } from "../names";

export const exogeneityHypothesis = "rho is zero, so the regressor is exogenous";

export const notConverged: Warning = {
  code: "not-converged",
  message: "The search did not reach a strict optimum, so the estimates are only the best point found.",
  remedy: "Use fewer variance regressors, and leave out any that singles out a few rows.",
};

/** The names and groups of beta2 and alpha2. */
export function firstStageRows({
  regressors,
  instruments,
  varianceRegressors,
  endogenous,
}: Names): { name: string; group: string }[] {
  return [
    ...[...regressors.slice(0, -1), ...instruments].map((name) => ({
      name: `${endogenous}: ${name}`,
      group: "Regressor equation",
    })),
    ...varianceRegressors.map((name) => ({ name: `${endogenous} variance: ${name}`, group: "Log variances" })),
  ];
}

/** The verdict with its tests, and the test of exogeneity where that is valid. */
export function identificationFindings(verdict: Verdict, tests: readonly Test[], exogeneity?: Test): Findings {
  if (verdict.status !== "weak") return { verdict, tests: [...tests, ...(exogeneity ? [exogeneity] : [])] };
  const note = "Not valid where the effect is not identified.";
  const remedy =
    'Find "varianceRegressors" that move the spread of the regressor more, use more rows, or find strong "instruments".';
  return {
    verdict,
    tests: [...tests, { name: "exogeneity", hypothesis: exogeneityHypothesis, note }],
    warnings: [{ code: "weak-identification", message: verdict.summary, remedy }],
    notes: ["Intervals and p-values of the choice equation are withheld, since they mislead under a weak verdict."],
  };
}
