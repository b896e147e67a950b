// The prior and the data are all rows [regressors, outcomes] of one weighted regression, whose cross product holds the
// whole posterior. Series in levels would lose half their digits in that product, so the rows are first made orthonormal
// at typical weights. Other weights then need only the Cholesky factor of a well-conditioned matrix.
import { fromRows, gram, joinColumns, type Matrix, solveLower, toRows, transpose, zeros } from "@shockwise/linalg";
import { triangularFactor } from "@shockwise/linalg/internal";
import { fittedPart, type VarSample } from "@shockwise/structural";
import type { Minnesota } from "./minnesota";

const typicalTightness = 0.2;

/** All that the posterior needs of the data and the prior. The outcomes are less what the prior's mean predicts. */
export interface Regression {
  variables: number;
  regressors: number;
  observations: number;
  /** Absent for the flat prior. */
  prior?: Minnesota;
  /** The lower factor of the cross product at typical weights. What follows is in its units. */
  typical: Matrix;
  /** The cross product of the rows whose weight is always 1. */
  steady: Matrix;
  /** That of the prior's rows for the lags, at a tightness of 1. */
  shrinkage: Matrix;
  /** The dummy observations, and then the rows from the pandemic on. */
  weighted: Matrix;
  /** For each of those last rows, the periods since the pandemic's first. */
  periods: number[];
}

/** A row of regressors and outcomes, with each random walk's outcome turned into its change. */
export function lessPriorMean(row: readonly number[], prior?: Pick<Minnesota, "isRandomWalk">): number[] {
  const k = row.length - (prior?.isRandomWalk.length ?? 0);
  return row.map((value, j) => (j >= k && prior?.isRandomWalk[j - k] ? value - row[j - k] : value));
}

/** `pandemic` is its first row after the presample. */
export function setUpRegression(sample: VarSample, prior?: Minnesota, pandemic = Infinity): Regression {
  const { outcomes, regressors } = fittedPart(sample);
  const [n, k] = [outcomes.cols, regressors.cols];
  const data = toRows(joinColumns(regressors, outcomes)).map((row) => lessPriorMean(row, prior));
  const periods = data.map((_, t) => (sample.fitted?.[t] ?? t) - pandemic).filter((since) => since >= 0);
  const usual = data.length - periods.length;

  const sizes = prior ? [...prior.variances.map((variance) => variance ** -0.5), ...prior.scales.map(Math.sqrt)] : [];
  const diagonal = sizes.map((size, j) => sizes.map((_, i) => (i === j ? size : 0)));
  const lagRows = diagonal.slice(0, n * sample.lags);
  const steady = [...data.slice(0, usual), ...diagonal.slice(lagRows.length)];
  const dummies = prior?.dummies.map((dummy) => lessPriorMean([...dummy.regressors, ...dummy.outcomes], prior)) ?? [];
  const weighted = [...dummies, ...data.slice(usual)];

  const tightened = lagRows.map((row) => row.map((value) => value / typicalTightness));
  const typical = transpose(triangularFactor(fromRows([...steady, ...tightened, ...weighted])));
  const whiten = (rows: number[][]): Matrix =>
    rows.length > 0 ? transpose(solveLower(typical, transpose(fromRows(rows)))) : zeros(0, k + n);
  return {
    variables: n,
    regressors: k,
    observations: data.length,
    prior,
    typical,
    steady: gram(whiten(steady)),
    shrinkage: gram(whiten(lagRows)),
    weighted: whiten(weighted),
    periods,
  };
}
