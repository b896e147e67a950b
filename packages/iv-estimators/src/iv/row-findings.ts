import { type Findings, labelledArray, type Warning } from "@shockwise/core";
import { selectColumns } from "@shockwise/linalg";
import {
  type LinearFit,
  leverageWarnings,
  outlierWarnings,
  residualsOn,
  type System,
  valuesOf,
} from "@shockwise/regression";
import type { IvSettings } from "./options";
import type { IvSample } from "./sample";

/** Lewbel's instruments are products with fat tails, so the usual bar would flag a tenth of sound fits. */
const ENOUGH_FOR_LEWBEL = 4;

function residualTable(sample: IvSample, residuals: Float64Array): Findings {
  const labels = Array.from(residuals, (_, row) => sample.labelOf(row));
  const values = new Float64Array(2 * residuals.length);
  residuals.forEach((residual, i) => {
    values[2 * i] = sample.observed[i] - residual;
    values[2 * i + 1] = residual;
  });
  const table = labelledArray({ [sample.isDated ? "date" : "row"]: labels, part: ["fitted", "residual"] }, values, {
    title: "Fitted values and residuals",
    description: "In the outcome's units. Fitted values include any fixed effects.",
    prominence: "detail",
    figure: { kind: "table", x: "part" },
  });
  return { arrays: { residuals: table } };
}

/** A row that is far out in a regressor too pulls the fit toward it, and shows only in the outcome, less any dummies. */
function outliersOf(system: System, fit: LinearFit, { dummies, labelOf }: IvSample): Warning[] {
  const { outcome, exogenous } = system.equation;
  if (dummies.has(outcome.name)) return [];
  const places = [...exogenous.keys()].filter((j) => dummies.has(exogenous[j].name));
  const parts = [fit.residual, residualsOn(system, system.outcome, selectColumns(system.exogenous, places))];
  return outlierWarnings(
    parts.map((part) => ({ name: outcome.name, values: valuesOf(system, part).data })),
    labelOf,
  );
}

/** What single rows show: leverage, outliers in a time series, and on request the residuals. */
export function rowFindings(
  system: System,
  fit: LinearFit,
  sample: IvSample,
  { residuals, method }: IvSettings,
): Findings {
  const { errors, labelOf, weighting } = sample;
  const enoughUnits = method === "lewbel" ? ENOUGH_FOR_LEWBEL : undefined;
  const outliers = sample.isDated || errors.kind === "hac" ? outliersOf(system, fit, sample) : [];
  return {
    ...(residuals && residualTable(sample, weighting.undo(valuesOf(system, fit.residual).data))),
    warnings: [...leverageWarnings(system, errors, fit, { labelOf, enoughUnits }), ...outliers],
  };
}
