import { countOf, describePValue, type Findings, quote, type Verdict, type Warning } from "@shockwise/core";
import { chiSquaredSurvival } from "@shockwise/distributions";
import { block, dot, fromColumns, leastSquares } from "@shockwise/linalg";
import type { Names } from "../names";
import type { TwoStepFit, TwoStepSettings } from "../two-step/estimate";
import { notConverged } from "./shared";

const MOST_CONTRARY = 0.1;
const MOST_FAILED = 0.05;

/** The robust score test that the special regressor is absent from the first step. */
function exclusionPValue({ design, first }: TwoStepFit, special: Float64Array): number {
  const { basis } = design.mean;
  const residuals =
    leastSquares(block(basis, 0, basis.rows, 0, basis.cols - 1), fromColumns([special]))?.residuals.data ?? special;
  const terms = residuals.map((value, i) => value * first.errors[i]);
  return chiSquaredSurvival(dot(residuals, first.errors) ** 2 / dot(terms, terms), 1);
}

export function fitWarnings(fit: TwoStepFit, names: Names, special?: Float64Array): Warning[] {
  const warnings = fit.converged ? [] : [notConverged];
  const { exact, contraryInTails } = fit.statistics;
  if (exact === 0) {
    warnings.push({
      code: "not-exact",
      message: "The score is the highest found, but is not proved to be the maximum.",
      remedy: 'Compare other values of "seed", use fewer regressors, or use "smoothed-max-score".',
    });
  }
  if (!special || !names.special) return warnings;
  if (contraryInTails > MOST_CONTRARY) {
    warnings.push({
      code: "narrow-support",
      message: `Even at the extremes of ${quote(names.special)}, ${Math.round(100 * contraryInTails)}% of choices go against it. Its range is too narrow, which biases the estimates.`,
      remedy: "Choose a special regressor with more spread, or another method.",
      value: contraryInTails,
    });
  }
  const pValue = exclusionPValue(fit, special);
  if (pValue < 0.01) {
    warnings.push({
      code: "special-regressor-related",
      message: `${quote(names.special)} helps to predict ${quote(names.endogenous)} (${describePValue(pValue)}), which the method rules out.`,
      remedy: "Choose another special regressor, or another method.",
      value: pValue,
    });
  }
  return warnings;
}

export function failureWarnings(kept: number, replications: number): Warning[] {
  const failed = replications - kept;
  if (failed <= MOST_FAILED * replications) return [];
  const message = `${failed} of ${replications} resamples could not be fitted, so the intervals are unreliable or left out.`;
  return [
    {
      code: "replications-failed",
      message,
      remedy: "Leave out dummies that are rarely 1, or use more rows.",
      value: failed,
    },
  ];
}

/** Replaces a verdict that found the variance to move enough. */
export function uncertainSign({ evidence = [] }: Verdict, unit: string): Findings {
  const summary = `The coefficient of ${quote(unit)} may be zero, so ratios to it are unbounded and get no intervals.`;
  const remedy = 'Set "normalize" to a regressor with a clear effect, or use more rows.';
  return {
    verdict: {
      status: "weak",
      summary,
      evidence: [...evidence, "The resamples leave that coefficient's sign in doubt."],
    },
    warnings: [{ code: "weak-identification", message: summary, remedy }],
  };
}

export function twoStepNotes(
  fit: TwoStepFit,
  { method }: TwoStepSettings,
  unit: string,
  size: number,
  kept: number,
): string[] {
  const resamples =
    method === "max-score" ? `subsamples of ${countOf(size, "row")}, at the cube-root rate` : "bootstrap samples";
  return [
    `Only ratios of coefficients are identified, and no partial effects. The coefficient of ${quote(unit)} is fixed at 1 or -1.`,
    "rho is the coefficient on the regressor's standardised error, not a correlation.",
    ...(fit.statistics.exact === 1
      ? ["The score is the exact maximum. Coefficients close to these attain it too."]
      : []),
    ...(kept > 0
      ? [
          `Intervals come from ${kept} ${resamples}, with both steps redone. A standard error is half of the 68% interval.`,
        ]
      : []),
  ];
}
