import { countOf, type Findings, fTest } from "@shockwise/core";
import {
  block,
  crossProduct,
  fromColumns,
  inverseGramOfFactor,
  joinColumns,
  leastSquares,
  longRunCovariance,
  multiplyVector,
  scale,
  selectColumns,
  transpose,
} from "@shockwise/linalg";
import { scaleRows } from "@shockwise/linalg/internal";
import { quadraticForm } from "@shockwise/regression";
import { dateCounts, type Panel, rowOf } from "./panel";

const hypothesis = "Every OLS alpha is zero";
const heads = [
  { name: "grs", hypothesis },
  { name: "robust-alphas", hypothesis },
];

/**
 * Gibbons, Ross and Shanken's (1989) test, which is exact for normal errors, and the Wald test that allows for
 * heteroskedasticity and for `lags` of autocorrelation. Both use the dates that have every asset.
 */
export function jointAlphaFindings(panel: Panel, lags: number): Findings {
  const assets = panel.returns.rows;
  const counts = dateCounts(panel);
  const complete = [...counts.keys()].filter((t) => counts[t] === assets);
  const dates = complete.length;
  const df = dates - assets - panel.factors.cols;
  const lacking = {
    tests: heads.map((head) => ({
      ...head,
      note: "It needs more dates with every asset than there are assets and factors.",
    })),
  };
  if (df < 1) return lacking;
  const ones = fromColumns([new Float64Array(dates).fill(1)]);
  const design = joinColumns(ones, transpose(selectColumns(transpose(panel.factors), complete)));
  const fit = leastSquares(design, transpose(selectColumns(panel.returns, complete)));
  if (!fit) return lacking;

  const { coefficients, residuals, factor } = fit;
  const alphas = transpose(block(coefficients, 0, 1, 0, assets));
  const precision = inverseGramOfFactor(factor);
  const influence = scaleRows(residuals, multiplyVector(design, rowOf(precision, 0)));
  const covariances = [
    scale(crossProduct(residuals, residuals), precision.data[0] / dates),
    scale(longRunCovariance(influence, lags), dates),
  ];
  const span = dates < counts.length ? ` It uses the ${countOf(dates, "date")} with every asset.` : "";
  const notes = [
    "It needs excess returns, factors that are traded and exact, and errors of constant variance.",
    `It allows for heteroskedasticity${lags > 0 ? ` and ${countOf(lags, "lag")} of autocorrelation` : ""}.`,
  ];
  return {
    tests: heads.map((head, i) => {
      const statistic = (quadraticForm(alphas, covariances[i]) * df) / (dates * assets);
      if (Number.isNaN(statistic))
        return { ...head, note: "It cannot be computed: the assets' residuals are collinear." };
      return fTest({ ...head, note: notes[i] + span }, { statistic, df: [assets, df] });
    }),
  };
}
