import { type Findings, labelledArray } from "@shockwise/core";
import {
  type LinearFit,
  leverageWarnings,
  outlierWarnings,
  residualsOn,
  type System,
  valuesOf,
} from "@shockwise/regression";
import type { IvSample } from "./sample";

function residualTable(sample: IvSample, residuals: Float64Array): Findings {
  const labels = Array.from(residuals, (_, row) => sample.labelOf(row));
  const values = new Float64Array(2 * residuals.length);
  residuals.forEach((residual, i) => {
    values[2 * i] = sample.observed[i] - residual;
    values[2 * i + 1] = residual;
  });
  const table = labelledArray({ [sample.isDated ? "date" : "row"]: labels, value: ["fitted", "residual"] }, values, {
    title: "Fitted values and residuals",
    description: "In the outcome's units. Fitted values include any fixed effects.",
    prominence: "detail",
    figure: { kind: "table", x: "value" },
  });
  return { arrays: { residuals: table } };
}

/** What single rows show: leverage, outliers in a time series, and on request the residuals. */
export function rowFindings(system: System, fit: LinearFit, sample: IvSample, withResiduals: boolean): Findings {
  const { errors, labelOf, weighting } = sample;
  const { name } = system.equation.outcome;
  // A row that is far out in an endogenous regressor too pulls the fit toward it, and shows only without that regressor.
  const parts = [
    fit.residual,
    ...(system.endogenous.cols > 0 ? [residualsOn(system, system.outcome, system.exogenous)] : []),
  ];
  const isSeries = sample.isDated || errors.kind === "hac";
  const series = isSeries ? parts.map((part) => ({ name, values: valuesOf(system, part).data })) : [];
  return {
    ...(withResiduals && residualTable(sample, weighting.undo(valuesOf(system, fit.residual).data))),
    warnings: [
      ...leverageWarnings(system, errors, fit, { labelOf }),
      ...(isSeries ? outlierWarnings(series, labelOf) : []),
    ],
  };
}
