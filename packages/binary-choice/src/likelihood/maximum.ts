import {
  cholesky,
  choleskyInverse,
  fromColumns,
  gram,
  joinColumns,
  type Matrix,
  scale,
  zeros,
} from "@shockwise/linalg";
import { sandwichProduct } from "@shockwise/linalg/internal";
import type { Minimum } from "@shockwise/optimize";
import { lowestRun, minimizeTied, type Tie } from "@shockwise/optimize/internal";
import { addToGroups } from "@shockwise/regression";
import type { Design } from "../design";
import { type FirstStep, fitFirstStep } from "../first-step";
import { fitSingleIndex } from "../single-index";
import type { Deviance } from "./deviance";
import { hessianOf } from "./hessian";

/** Below this chi-squared for the first step's slopes, the likelihood may have several peaks. */
const ONE_PEAK = 60;
/** Tolerances for the two steps, whose estimate is only a start. */
const ROUGH = { gradient: 1, index: 0.3 };
/** Values of rho q to start from as well, for correlations of about 0, 0.9 and -0.9. */
const OTHER_CONTROLS = [0, 2, -2];

/** A search whose first curvature is the Hessian or, away from a peak, the outer product of the scores. */
export function descend(deviance: Deviance, start: Float64Array, ties: readonly Tie[] = []): Minimum {
  const exact = hessianOf(deviance, start);
  const hessian = (cholesky(exact) ? exact : scale(gram(deviance.scores(start)), 0.5)).data;
  return minimizeTied(deviance.objective, start, ties, { hessian, gradientTolerance: 1e-5, maxStep: 2 });
}

/** Another rho q, with the slope on y2 moved so that the index barely changes. */
export function alongRidge({ at }: Deviance, x: Float64Array, control: number): Float64Array {
  const moved = x.slice();
  moved[at.effect] += x[at.control] - control;
  moved[at.control] = control;
  return moved;
}

function twoStepEstimate({ design, link, at }: Deviance, { delta, alpha, errors }: FirstStep): Float64Array {
  const x = new Float64Array(at.end);
  const second = fitSingleIndex(joinColumns(design.mean.basis, fromColumns([errors])), design.signs, link, {
    tolerance: ROUGH.index,
  });
  if (second.factor) x.set(second.coefficients);
  x.set([...delta, ...alpha], at.delta);
  return x;
}

/** Full maximum likelihood, from the two-step estimate. */
export function maximise(deviance: Deviance): Minimum {
  const first = fitFirstStep(deviance.design, ROUGH.gradient);
  const start = twoStepEstimate(deviance, first);
  const strength = (first.errors.length / 2) * first.alpha.subarray(1).reduce((sum, slope) => sum + slope * slope, 0);
  const isSafe = strength > ONE_PEAK && deviance.at.end === deviance.at.alpha1;
  const others = isSafe ? [] : OTHER_CONTROLS.map((control) => alongRidge(deviance, start, control));
  return lowestRun([start, ...others].map((x) => descend(deviance, x)));
}

export interface Curvature {
  hessian: Float64Array;
  /** Absent unless the point is a strict maximum. `classical` is the inverse of the information. */
  covariance?: { classical: Matrix; chosen: Matrix };
}

/** The middle of the sandwich. With G clusters it is scaled by G / (G - 1), as in Stata. */
export function scoreCovariance({ clusters }: Design, scores: Matrix): Matrix {
  if (!clusters) return gram(scores);
  const sums = zeros(clusters.count, scores.cols);
  addToGroups(sums, scores, clusters.codes);
  return scale(gram(sums), clusters.count / (clusters.count - 1));
}

export function curvatureAt(deviance: Deviance, x: Float64Array, isSandwich: boolean): Curvature {
  const matrix = hessianOf(deviance, x);
  const [hessian, factor] = [matrix.data, cholesky(matrix)];
  if (!factor) return { hessian };
  const bread = choleskyInverse(factor);
  const classical = scale(bread, 2);
  const chosen = isSandwich ? sandwichProduct(bread, scoreCovariance(deviance.design, deviance.scores(x))) : classical;
  return { hessian, covariance: { classical, chosen } };
}
