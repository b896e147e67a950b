import { logGamma } from "@shockwise/distributions";
import {
  add,
  block,
  cholesky,
  choleskyLogDeterminant,
  diagonalMatrix,
  fromRows,
  gram,
  type Matrix,
  multiply,
  solveLower,
  solveLowerTransposed,
  transpose,
  zeros,
} from "@shockwise/linalg";
import { type Hyperparameters, volatilityAfter } from "./hyperparameters";
import type { Minnesota } from "./minnesota";
import { lessPriorMean, type Regression } from "./regression";

/** The normal-inverse-Wishart posterior at given hyperparameters. */
export interface Conjugate {
  hyperparameters: Hyperparameters;
  degreesOfFreedom: number;
  /** N x N: the lower factor of the inverse Wishart's scale. */
  scaleFactor: Matrix;
  /** N x K. */
  mean: Matrix;
  /** K x K: the lower factor of the precision that the equations' coefficients share. */
  precisionFactor: Matrix;
}

function degreesOfFreedom({ prior, observations, variables, regressors }: Regression): number {
  return prior ? observations + prior.dummies.length + variables + 2 : observations - regressors;
}

/** The Cholesky factor of the cross product of all rows, in the units of `typical`. */
function factorAt({ prior, steady, shrinkage, weighted, periods }: Regression, values: Hyperparameters, out?: Matrix) {
  const deviations = [
    ...(prior?.dummies.map(({ hyperparameter }) => values[hyperparameter] ?? 1) ?? []),
    ...periods.map((since) => volatilityAfter(values, since)),
  ];
  const product = gram(
    weighted,
    Float64Array.from(deviations, (deviation) => deviation ** -2),
    out,
  );
  const [{ data }, weight] = [product, (values.tightness ?? 1) ** -2];
  for (let cell = 0; cell < data.length; cell++) data[cell] += steady.data[cell] + weight * shrinkage.data[cell];
  return cholesky(product);
}

export function conjugateAt(regression: Regression, hyperparameters: Hyperparameters): Conjugate {
  const { variables: n, regressors: k, typical, prior } = regression;
  const relative = factorAt(regression, hyperparameters);
  if (!relative) throw new Error("The posterior's precision is singular at hyperparameters that have a density.");
  const factor = multiply(typical, relative);
  const precisionFactor = block(factor, 0, k, 0, k);
  const mean = transpose(solveLowerTransposed(precisionFactor, transpose(block(factor, k, k + n, 0, k))));
  for (let i = 0; i < n; i++) if (prior?.isRandomWalk[i]) mean.data[i * k + i] += 1;
  const scaleFactor = block(factor, k, k + n, k, k + n);
  return { hyperparameters, degreesOfFreedom: degreesOfFreedom(regression), scaleFactor, mean, precisionFactor };
}

/** The terms of the log density that the prior and its dummy observations give, as a function of the hyperparameters. */
function priorTerms(prior: Minnesota): (values: Hyperparameters) => number {
  const { dummies, scales, variances, lags } = prior;
  const [n, k, count] = [scales.length, variances.length, dummies.length];
  const products = (first: number, end: number): number[] =>
    dummies.flatMap((a) =>
      dummies.map((b) =>
        variances
          .slice(first, end)
          .reduce((sum, v, j) => sum + v * a.regressors[first + j] * b.regressors[first + j], 0),
      ),
    );
  const [ofLags, ofOthers] = [products(0, n * lags), products(n * lags, k)];
  const surprises = dummies.map(({ regressors, outcomes }) =>
    lessPriorMean([...regressors, ...outcomes], prior).slice(k),
  );
  const errors = count > 0 ? fromRows(surprises) : zeros(0, n);
  const logVariances = variances.reduce((sum, variance) => sum + Math.log(variance), 0);
  const spread = zeros(count, count);
  return (values) => {
    const { tightness = 1 } = values;
    const deviations = dummies.map(({ hyperparameter }) => values[hyperparameter] ?? 1);
    for (let cell = 0; cell < count * count; cell++) spread.data[cell] = tightness ** 2 * ofLags[cell] + ofOthers[cell];
    for (let d = 0; d < count; d++) spread.data[d * (count + 1)] += deviations[d] ** 2;
    const factor = cholesky(spread);
    const scale = factor && cholesky(add(diagonalMatrix(scales), gram(solveLower(factor, errors))));
    if (!factor || !scale) return Number.NaN;
    const logSpread = deviations.reduce(
      (sum, deviation) => sum - 2 * Math.log(deviation),
      choleskyLogDeterminant(factor),
    );
    const logOmega = logVariances + 2 * n * lags * Math.log(tightness);
    return (n / 2) * (logSpread - logOmega) + ((count + n + 2) / 2) * choleskyLogDeterminant(scale);
  };
}

/** The log density of the data given the hyperparameters. For the flat prior it lacks an arbitrary constant. */
export function marginalLikelihood(regression: Regression): (values: Hyperparameters) => number {
  const { variables: n, regressors: k, observations, typical, prior, periods } = regression;
  const df = degreesOfFreedom(regression);
  const ofPrior = prior && priorTerms(prior);
  const logVolume = ({ data, cols }: Matrix): number => {
    let sum = 0;
    for (let j = 0; j < cols; j++) sum += (j < k ? n : df) * Math.log(data[j * (cols + 1)]);
    return sum;
  };
  let constant = -((observations * n) / 2) * Math.log(Math.PI) - logVolume(typical);
  for (let i = 0; prior && i < n; i++) constant += logGamma((df - i) / 2) - logGamma((df - observations - i) / 2);
  const product = zeros(k + n, k + n);
  return (values) => {
    const factor = factorAt(regression, values, product);
    const logScales = periods.reduce((sum, since) => sum + Math.log(volatilityAfter(values, since)), 0);
    return factor ? constant - logVolume(factor) - n * logScales + (ofPrior?.(values) ?? 0) : Number.NaN;
  };
}
