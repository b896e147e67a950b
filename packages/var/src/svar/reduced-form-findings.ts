import { countOf, type Findings, fingerprint, labelledArray, type ReducedForm, type Warning } from "@shockwise/core";
import { rootModuli } from "../dynamics/lag-polynomial";
import { gaussianLogLikelihood } from "../model/reduced-form";
import type { VarSample } from "../model/sample";

/** The `sample` of a result. */
export function describeSample({ timeline, outcomes }: Pick<VarSample, "timeline" | "outcomes">): Findings["sample"] {
  const { labels } = timeline;
  return { from: labels[0], to: labels.at(-1), observations: outcomes.rows, outcomeHash: fingerprint([outcomes.data]) };
}

function stabilityWarnings(largestRoot: number): Warning[] {
  if (largestRoot < 1) return [];
  return [
    {
      code: "unstable",
      message: `The VAR is not stable: its largest root has modulus ${largestRoot.toFixed(4)}. Responses do not die out, and bands at long horizons are unreliable.`,
      remedy: "Difference the trending series, add a trend, or read only short horizons.",
      value: largestRoot,
    },
  ];
}

function shortSampleWarnings({ rows, cols }: VarSample["regressors"]): Warning[] {
  if (rows >= 2 * cols) return [];
  return [
    {
      code: "few-observations",
      message: `Each equation fits ${countOf(cols, "coefficient")} to ${countOf(rows, "row")}, so the residuals say little about the shocks.`,
      remedy: "Use fewer lags or variables, or a longer sample.",
      value: rows - cols,
    },
  ];
}

/** What does not depend on how the shocks are identified. `model` differs from `ols` if the scheme refits it. */
export function reducedFormFindings(sample: VarSample, ols: ReducedForm, model: ReducedForm): Findings {
  const { variables, regressorNames, lags } = sample;
  const largestRoot = rootModuli(model)[0] ?? 0;
  return {
    sample: describeSample(sample),
    statistics: { lags, logLikelihood: gaussianLogLikelihood(ols.residuals), largestRoot },
    arrays: {
      coefficients: labelledArray({ equation: variables, regressor: regressorNames }, model.coefficients.data, {
        title: "VAR coefficients",
        prominence: "detail",
      }),
      covariance: labelledArray({ variable: variables, with: variables }, model.covariance.data, {
        title: "Residual covariance",
        description: "The divisor is the number of rows less the number of regressors.",
        prominence: "detail",
      }),
    },
    warnings: [...sample.warnings, ...stabilityWarnings(largestRoot), ...shortSampleWarnings(sample.regressors)],
  };
}
