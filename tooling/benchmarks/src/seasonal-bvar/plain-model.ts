import { Matrix, solve } from "ml-matrix";

export const lags = 13;
export const period = 12;

export const count = (length: number): number[] => Array.from({ length }, (_, i) => i);

/** Doppelt's bivariate model with its default prior, as the matrices that he writes. */
export interface PlainModel {
  y: Matrix;
  /** w^m for every row, presample included, and w^v for the rest. */
  meanTerms: Matrix;
  varianceTerms: Matrix;
  dummyX: Matrix;
  dummyY: Matrix;
  meanCentre: Matrix;
  meanCovariance: Matrix;
  variancePrior: number[];
}

function residualScale(values: number[], meanTerms: Matrix): number {
  const dates = count(values.length).slice(lags);
  const x = new Matrix(dates.map((t) => [...meanTerms.getRow(t), ...values.slice(t - lags, t)]));
  const outcome = Matrix.columnVector(values.slice(lags));
  return Matrix.sub(outcome, x.mmul(solve(x, outcome))).norm() / Math.sqrt(x.rows - x.columns);
}

/** `firstMonth` counts from 1. */
export function plainModel(columns: number[][], firstMonth: number): PlainModel {
  const y = new Matrix(columns).transpose();
  const wave = (j: number, t: number): number =>
    j === 0 ? 1 : Math.SQRT2 * Math.cos((2 * Math.PI * j * (t + firstMonth)) / period - Math.PI / 4);
  const meanTerms = new Matrix(count(y.rows).map((t) => count(period).map((j) => wave(j, t))));
  const sigma = Matrix.diag(columns.map((values) => residualScale(values, meanTerms)));

  // Each row holds a dummy's current value and then its lags, before the Kronecker product with sigma.
  const byLag = (weight: (lag: number) => number): number[] => count(lags + 1).map(weight);
  const dummies = new Matrix([
    ...count(lags).map((l) => byLag((lag) => (lag === l + 1 ? lag / 0.2 : 0))),
    ...count(2).map(() => byLag((lag) => Number(lag === 0))),
    ...[1, 2, 3, 4, 5, 6].map((j) => byLag((lag) => Math.cos((Math.PI * j * lag) / 6) / j)),
    ...[1, 2, 3, 4, 5].map((j) => byLag((lag) => Math.sin((Math.PI * j * lag) / 6) / j)),
  ]).kroneckerProduct(sigma);

  const weights = count(period - 1).map((j) => 0.5 ** (j + 1) + 0.5 ** (period - j - 1));
  const variancePrior = weights.map((weight) => (0.3 * weight) / weights.reduce((a, b) => a + b));
  const centred = y.clone().center("column");
  const covariance = centred
    .transpose()
    .mmul(centred)
    .div(y.rows - 1);
  const meanCovariance = Matrix.diag([0, ...variancePrior]).kroneckerProduct(covariance);
  meanCovariance.setSubMatrix(Matrix.diag(covariance.diag()), 0, 0);
  return {
    y,
    meanTerms,
    varianceTerms: meanTerms.subMatrix(lags, y.rows - 1, 1, period - 1),
    dummyX: dummies.subMatrix(0, dummies.rows - 1, 2, dummies.columns - 1),
    dummyY: dummies.subMatrix(0, dummies.rows - 1, 0, 1),
    meanCentre: Matrix.columnVector([...y.mean("column"), ...count(2 * period - 2).fill(0)]),
    meanCovariance,
    variancePrior,
  };
}
