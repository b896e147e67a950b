import type { Label, Warning } from "@shockwise/core";
import { dot, fromColumns, leastSquares, toColumns } from "@shockwise/linalg";
import { outlierWarnings } from "@shockwise/regression";
import type { Sample } from "../sample";

/** A GARCH(1,1) that is typical of returns. It does not come from the fit, which an outlier would distort. */
const [ARCH, PERSISTENCE] = [0.1, 0.95];

/** The model expects large errors in volatile times, so each is measured against the volatility before it. */
function surprises(errors: Float64Array): Float64Array {
  const usual = dot(errors, errors) / errors.length;
  let variance = usual;
  return errors.map((error) => {
    const surprise = error / Math.sqrt(variance);
    variance = usual * (1 - PERSISTENCE) + ARCH * error * error + (PERSISTENCE - ARCH) * variance;
    return surprise;
  });
}

/** A variance's recursion cannot skip dates, so the advice is the longest stretch with no outlier. */
function stretchRemedy(labels: readonly Label[], rows: readonly number[]): string {
  const stretches = [-1, ...rows].map((before, i) => ({ from: before + 1, to: (rows[i] ?? labels.length) - 1 }));
  const { from, to } = stretches.reduce((a, b) => (b.to - b.from > a.to - a.from ? b : a));
  const ends = [
    ...(from > 0 ? [`"from" set to ${labels[from]}`] : []),
    ...(to < labels.length - 1 ? [`"to" set to ${labels[to]}`] : []),
  ];
  return `Check the data, and compare a fit with ${ends.join(" and ")}.`;
}

export function sampleOutliers({ series, names, outcomes, endogenous, exogenous }: Sample): Warning[] {
  const observed = fromColumns([endogenous, ...outcomes]);
  const residuals = (exogenous.cols > 0 && leastSquares(exogenous, observed)?.residuals) || observed;
  const all = [names.endogenous, ...names.outcomes];
  return outlierWarnings(
    toColumns(residuals).map((errors, j) => ({ name: all[j], values: surprises(errors) })),
    (row) => series.labels[row],
    (rows) => stretchRemedy(series.labels, rows),
  );
}
