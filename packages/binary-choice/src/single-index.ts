import { cholesky, choleskySolve, crossProduct, gram, type Matrix, multiplyVector } from "@shockwise/linalg";
import type { Link } from "./links";

const MOST_ITERATIONS = 100;
const MOST_HALVINGS = 30;

export interface IndexFit {
  coefficients: Float64Array;
  /** The Cholesky factor of the information matrix. Absent when there is no maximum, or it was not reached. */
  factor?: Matrix;
  /** Coefficients whose index never has the wrong sign: proof that the likelihood has no maximum. */
  separating?: Float64Array;
}

/**
 * An ordinary probit or logit, by Newton's method, until a step moves the index by less than `tolerance`. The columns
 * of `x` should be of similar size.
 */
export function fitSingleIndex(
  x: Matrix,
  signs: Float64Array,
  link: Link,
  { tolerance = 1e-6, weights }: { tolerance?: number; weights?: Float64Array } = {},
): IndexFit {
  const { rows, cols } = x;
  const coefficients = new Float64Array(cols);
  const [margins, moves, trial, slopes, curvatures] = [0, 1, 2, 3, 4].map(() => new Float64Array(rows));
  const evaluate = (length: number): number => {
    for (let i = 0; i < rows; i++) trial[i] = margins[i] + length * moves[i];
    const sum = link.sumLogCdf(trial, slopes, weights);
    for (let i = 0; i < rows; i++) {
      const weight = weights ? weights[i] : 1;
      curvatures[i] = weight * link.curvature(trial[i], slopes[i]);
      slopes[i] *= weight * signs[i];
    }
    return sum;
  };

  let value = evaluate(0);
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const factor = cholesky(gram(x, curvatures));
    if (!factor) break;
    const step = choleskySolve(factor, crossProduct(x, { rows, cols: 1, data: slopes })).data;
    multiplyVector(x, step, moves);
    let least = 0;
    let most = 0;
    for (let i = 0; i < rows; i++) {
      moves[i] *= signs[i];
      if (moves[i] < least) least = moves[i];
      if (moves[i] > most) most = moves[i];
    }
    if (most - least < tolerance) return { coefficients: coefficients.map((b, j) => b + step[j]), factor };
    if (least > -1e-7 * most) return { coefficients, separating: step };

    let length = 1;
    let next = evaluate(length);
    for (let halvings = 0; halvings < MOST_HALVINGS && !(next >= value - 1e-9); halvings++) {
      length /= 2;
      next = evaluate(length);
    }
    value = next;
    for (let j = 0; j < cols; j++) coefficients[j] += length * step[j];
    margins.set(trial);
    if (margins.every((margin) => margin > 0)) return { coefficients, separating: coefficients };
  }
  return { coefficients };
}
