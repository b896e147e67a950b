import { drawChiSquared, type Random } from "@shockwise/distributions";
import { CholeskyDecomposition, EigenvalueDecomposition, inverse, Matrix } from "ml-matrix";

/** The regression of equation 1 under the published prior, on centred data. */
export interface PlainModel {
  lags: number;
  outcomes: Matrix;
  regressors: Matrix;
  z: number[];
  /** Each variable's prior mean on its own first lag, and its prior residual variance. */
  ownLag: number[];
  variances: number[];
}

interface Posterior {
  logLikelihood: number;
  precision: CholeskyDecomposition;
  mean: Matrix;
  scale: Matrix;
}

function logDeterminant({ lowerTriangularMatrix }: CholeskyDecomposition): number {
  return lowerTriangularMatrix.diag().reduce((sum, value) => sum + 2 * Math.log(value), 0);
}

function factorOf(matrix: Matrix): CholeskyDecomposition {
  return new CholeskyDecomposition(Matrix.add(matrix, matrix.transpose()).div(2));
}

/** Appendix A, with the determinant of the prior. */
export function plainPosterior(model: PlainModel, gamma: number, c: number): Posterior {
  const { lags, outcomes, regressors, z } = model;
  const [size, width] = [outcomes.columns, regressors.columns];
  const g = z.map((value) => 1 / (1 + Math.exp(-gamma * (value - c))));
  const w = new Matrix(z.length, 2 * width)
    .setSubMatrix(regressors.clone().mulColumnVector(g.map((weight) => 1 - weight)), 0, 0)
    .setSubMatrix(regressors.clone().mulColumnVector(g), 0, width);
  const tightness = 2 / (1 + Math.exp(-2 * (gamma - 1)));
  const precisions = Array.from({ length: 2 * width }, (_, j) =>
    j % width < size * lags ? Math.floor((j % width) / size + 1) / tightness : 1 / 2e5,
  );
  const priorMean = new Matrix(2 * width, size);
  for (const [i, value] of model.ownLag.entries()) priorMean.set(i, i, value).set(width + i, i, value);
  const weighted = priorMean.clone().mulColumnVector(precisions);
  const transposed = w.transpose();
  const precision = factorOf(transposed.mmul(w).add(Matrix.diag(precisions)));
  const moments = transposed.mmul(outcomes).add(weighted);
  const mean = precision.solve(moments);
  const scale = Matrix.diag(model.variances.map((variance) => 2 * variance))
    .add(outcomes.transpose().mmul(outcomes))
    .add(priorMean.transpose().mmul(weighted))
    .sub(moments.transpose().mmul(mean));
  const logPrecisions = precisions.reduce((sum, value) => sum + Math.log(value), 0);
  const logLikelihood =
    (size / 2) * (logPrecisions - logDeterminant(precision)) -
    ((size + 3 + z.length) / 2) * logDeterminant(factorOf(scale));
  return { logLikelihood, precision, mean, scale };
}

/** Draws the covariance and coefficients, and says whether both regimes' roots are below `bound`. */
export function plainDrawMeets(model: PlainModel, posterior: Posterior, bound: number, random: Random): boolean {
  const { precision, mean, scale } = posterior;
  const size = scale.rows;
  const bartlett = new Matrix(size, size);
  for (let i = 0; i < size; i++) {
    bartlett.set(i, i, Math.sqrt(drawChiSquared(random, size + 3 + model.z.length - i)));
    for (let j = 0; j < i; j++) bartlett.set(i, j, random.normal());
  }
  const root = inverse(bartlett).mmul(factorOf(scale).lowerTriangularMatrix.transpose());
  const noise = Matrix.random(mean.rows, size, { random: () => random.normal() }).mmul(root);
  const coefficients = precision.solve(precision.lowerTriangularMatrix.mmul(noise)).add(mean);
  const order = size * model.lags;
  return [0, mean.rows / 2].every((first) => {
    const companion = new Matrix(order, order)
      .setSubMatrix(coefficients.subMatrix(first, first + order - 1, 0, size - 1).transpose(), 0, 0)
      .setSubMatrix(Matrix.eye(order - size), size, 0);
    const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(companion);
    return realEigenvalues.every((real, i) => Math.hypot(real, imaginaryEigenvalues[i]) < bound);
  });
}
