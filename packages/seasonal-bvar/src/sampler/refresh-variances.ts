import { fillNormal, type Random } from "@shockwise/distributions";
import {
  add,
  cholesky,
  diagonalMatrix,
  fromRows,
  gram,
  type Matrix,
  solveLower,
  solveLowerTransposed,
  toRows,
} from "@shockwise/linalg";
import { asColumn, type Model, type Parameters } from "../model/model";
import { type Moments, precisionLost, quadraticForm } from "./moments";

/** Given a shock's equation, (log lambda, rho) is a gamma regression. The dummies make one more cell, with no w^v. */
interface VarianceRegression {
  design: Matrix;
  halfCounts: Float64Array;
  priorPrecision: Float64Array;
  /** The Cholesky factor of the expected information, which is the same for every shock and draw. */
  factor: Matrix;
}

export function varianceRegression({ varianceTerms, variancePrior, cells, dummies }: Model): VarianceRegression {
  const design = fromRows([...toRows(varianceTerms), variancePrior.map(() => 0)].map((row) => [1, ...row]));
  // The added one is the Jacobian of log lambda.
  const halfCounts = Float64Array.of(...cells.map(({ count }) => count / 2), dummies.count / 2 + 1);
  const priorPrecision = Float64Array.of(0, ...variancePrior.map((variance) => 1 / variance));
  const factor = cholesky(add(gram(design, halfCounts), diagonalMatrix(priorPrecision)));
  if (!factor) throw precisionLost();
  return { design, halfCounts, priorPrecision, factor };
}

/**
 * A block that the paper lacks: lambda and rho together, given Phi, proposed by one step of Fisher scoring (Gamerman,
 * 1997). A random walk needs dozens of sweeps to cross rho's posterior, and this mostly needs one.
 */
export function createVarianceRefresh(
  model: Model,
  moments: Moments,
  { rho, lambda, equations }: Parameters,
): (shock: number, random: Random) => void {
  const { design, halfCounts, priorPrecision, factor } = varianceRegression(model);
  const { rows, cols, data } = design;
  const halfSquares = new Float64Array(rows);
  const point = new Float64Array(cols);
  const noise = new Float64Array(cols);
  const score = asColumn(new Float64Array(cols));
  const step = asColumn(new Float64Array(cols));

  /** The log density at `point`. It leaves the gradient, whitened by the information, in `score`. */
  function evaluate(): number {
    let total = 0;
    for (let j = 0; j < cols; j++) {
      score.data[j] = -priorPrecision[j] * point[j];
      total += (score.data[j] * point[j]) / 2;
    }
    for (let c = 0; c < rows; c++) {
      let logPrecision = 0;
      for (let j = 0; j < cols; j++) logPrecision += data[c * cols + j] * point[j];
      const misfit = halfSquares[c] * Math.exp(logPrecision);
      total += halfCounts[c] * logPrecision - misfit;
      for (let j = 0; j < cols; j++) score.data[j] += (halfCounts[c] - misfit) * data[c * cols + j];
    }
    solveLower(factor, score, score);
    return total;
  }

  return (shock, random) => {
    for (let c = 0; c < rows; c++) halfSquares[c] = quadraticForm(moments.terms[c], equations[shock]) / 2;
    point[0] = Math.log(lambda[shock]);
    point.set(rho[shock], 1);
    let logRatio = -evaluate();
    fillNormal(random, noise);
    for (let j = 0; j < cols; j++) {
      logRatio += noise[j] ** 2 / 2;
      noise[j] += score.data[j];
    }
    step.data.set(noise);
    solveLowerTransposed(factor, step, step);
    for (let j = 0; j < cols; j++) point[j] += step.data[j];
    logRatio += evaluate();
    for (let j = 0; j < cols; j++) logRatio -= (noise[j] + score.data[j]) ** 2 / 2;
    if (!(Math.log(random.uniform()) < logRatio)) return;
    lambda[shock] = Math.exp(point[0]);
    for (let j = 1; j < cols; j++) rho[shock][j - 1] = point[j];
  };
}
