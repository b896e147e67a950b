import {
  type Context,
  countOf,
  type Findings,
  labelledArray,
  numberLabels,
  type ReducedForm,
  type Warning,
} from "@shockwise/core";
import { diagonal, inverseGramOfFactor, type Matrix } from "@shockwise/linalg";
import { triangularFactor } from "@shockwise/linalg/internal";
import {
  describeSample,
  gaussianLogLikelihood,
  rootModuli,
  stabilityWarnings,
  type VarSample,
  varOutlierWarnings,
} from "@shockwise/structural";
import { diagnose } from "../diagnostics/diagnose";
import type { SvarSettings } from "./options";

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

function coefficientArrays(
  sample: VarSample,
  ols: ReducedForm,
  model: ReducedForm,
  inverseGram: Matrix,
): Findings["arrays"] {
  const labels = { equation: sample.variables, regressor: sample.regressorNames };
  const stdErrors = [...diagonal(ols.covariance)].flatMap((variance) =>
    [...diagonal(inverseGram)].map((factor) => Math.sqrt(variance * factor)),
  );
  const leastSquares = labelledArray(labels, ols.coefficients.data, {
    title: "VAR coefficients by least squares",
    prominence: "detail",
    stdErrors,
  });
  if (model === ols) return { coefficients: leastSquares };
  const details = { title: "VAR coefficients behind the responses", prominence: "detail" } as const;
  return { coefficients: labelledArray(labels, model.coefficients.data, details), olsCoefficients: leastSquares };
}

/** What does not depend on how the shocks are identified. `model` differs from `ols` if its coefficients do. */
export async function reducedFormFindings(
  sample: VarSample,
  ols: ReducedForm,
  model: ReducedForm,
  settings: Pick<SvarSettings, "diagnostics" | "seed">,
  context: Context,
): Promise<Findings> {
  const { variables, lags } = sample;
  const moduli = rootModuli(model);
  const largestRoot = moduli[0] ?? 0;
  const inverseGram = inverseGramOfFactor(triangularFactor(ols.regressors));
  const roots = labelledArray({ root: numberLabels(1, moduli.length) }, moduli, {
    title: "Moduli of the roots",
    description: "The VAR is stable when all are below 1.",
    prominence: "detail",
  });
  return {
    sample: describeSample(sample),
    statistics: { lags, logLikelihood: gaussianLogLikelihood(ols.residuals), largestRoot },
    tests: await diagnose(ols, inverseGram, settings, context),
    arrays: {
      ...coefficientArrays(sample, ols, model, inverseGram),
      covariance: labelledArray({ variable: variables, with: variables }, model.covariance.data, {
        title: "Residual covariance",
        description: "The divisor is the number of rows less the number of regressors.",
        prominence: "detail",
      }),
      ...(lags > 0 && { roots }),
    },
    warnings: [
      ...sample.warnings,
      ...varOutlierWarnings(sample),
      ...stabilityWarnings(largestRoot),
      ...shortSampleWarnings(ols.regressors),
    ],
  };
}
