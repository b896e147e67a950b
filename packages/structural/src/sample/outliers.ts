import type { Warning } from "@shockwise/core";
import { dot, leastSquares, solveLower, toColumns, transpose } from "@shockwise/linalg";
import { excludeRemedy, findOutliers, outlierWarnings } from "@shockwise/regression";
import { rowsOf } from "../dynamics/residuals";
import { describeRows, excludedPositions, fittedPart } from "./exclusion";
import type { VarSample } from "./sample";

type Regression = Pick<VarSample, "variables" | "lags" | "outcomes" | "regressors" | "timeline" | "fitted">;

/** A row with this much leverage all but decides its own fitted value. It must also have thrice the average. */
const highLeverage = 0.5;

/** The rows, each with the `lags` that follow it, which have it as a regressor. */
function withFollowers(rows: readonly number[], { lags, outcomes }: Regression): number[] {
  const all = rows.flatMap((row) => Array.from({ length: lags + 1 }, (_, lag) => row + lag));
  return [...new Set(all)].filter((row) => row < outcomes.rows).sort((a, b) => a - b);
}

function leastSquaresOf(sample: Regression) {
  const { outcomes, regressors, timeline } = fittedPart(sample);
  const fit = leastSquares(regressors, outcomes);
  const series = fit ? toColumns(fit.residuals).map((values, i) => ({ name: sample.variables[i], values })) : undefined;
  return { fit, series, regressors, timeline, wholeRow: (row: number): number => sample.fitted?.[row] ?? row };
}

/** The rows after the presample whose least-squares residuals are outliers, and those rows with their followers. */
export function outlyingRows(sample: Regression): { outliers: number[]; withLags: number[] } {
  const { series, wholeRow } = leastSquaresOf(sample);
  const outliers = [...new Set(series && findOutliers(series).map(({ row }) => wholeRow(row)))].sort((a, b) => a - b);
  return { outliers, withLags: withFollowers(outliers, sample) };
}

/** Fitted rows that have excluded dates among their lags, and are so unlike the others that they sway the coefficients. */
function swayedRows(sample: Regression, { fit, regressors, wholeRow }: ReturnType<typeof leastSquaresOf>): number[] {
  if (!fit || !sample.fitted) return [];
  const followers = new Set(withFollowers(excludedPositions(sample), sample));
  const limit = Math.max(highLeverage, (3 * regressors.cols) / regressors.rows);
  const factor = transpose(fit.factor);
  return [...sample.fitted.keys()]
    .filter((row) => followers.has(wholeRow(row)))
    .filter((row) => {
      const { data } = solveLower(factor, transpose(rowsOf(regressors, row, row + 1)));
      return dot(data, data) > limit;
    })
    .map(wholeRow);
}

/**
 * The warning `outliers` of a VAR, from its least-squares residuals. It names the dates, and proposes ranges for
 * `exclude` that keep them out of the lags too. It also says when an excluded outlier is still a regressor.
 */
export function varOutlierWarnings(sample: Regression): Warning[] {
  const found = leastSquaresOf(sample);
  const { series, timeline, wholeRow } = found;
  const { labels } = sample.timeline;
  const excluded = excludedPositions(sample);
  const propose = (rows: readonly number[]): string =>
    excludeRemedy(
      [...new Set([...excluded, ...rows])].sort((a, b) => a - b),
      (row) => labels[row],
    );
  const remedy = (rows: readonly number[]): string =>
    `${propose(withFollowers(rows.map(wholeRow), sample))}${sample.lags > 0 ? " That keeps them out of the lags too." : ""}`;
  const warnings = series ? outlierWarnings(series, (row) => timeline.labels[row], remedy) : [];

  const swayed = swayedRows(sample, found);
  if (swayed.length === 0) return warnings;
  const sources = excluded.filter((row) => swayed.some((later) => later > row && later - row <= sample.lags));
  const lagged = {
    code: "outliers",
    message: `Excluded dates still serve as lags, and they are so extreme that the rows ${describeRows(labels, swayed).join(", ")} sway the coefficients.`,
    remedy: propose(withFollowers(sources, sample)),
  };
  return [...warnings, lagged];
}
