import { countOf, InputError } from "@shockwise/core";
import {
  add,
  cholesky,
  choleskySolve,
  crossProduct,
  fromColumns,
  gram,
  inverse,
  joinColumns,
  type Matrix,
  multiply,
  outerProduct,
  solveLower,
  toColumns,
} from "@shockwise/linalg";
import { scaleRows } from "@shockwise/linalg/internal";
import {
  allInstruments,
  allRegressors,
  basisOf,
  type Combination,
  canWeigh,
  correlatedSums,
  type ErrorModel,
  fitKClass,
  inner,
  type LinearFit,
  momentCovariance,
  type System,
  solveMoments,
  valuesOf,
} from "@shockwise/regression";

interface GmmFit extends LinearFit {
  /** Hansen's statistic. */
  j: number;
  firstStep: LinearFit;
  /** The instruments times the weighted moments. */
  misfit: Combination;
}

/** Two-step GMM, weighted at the 2SLS residuals. Null when that weight does not exist. */
export function fitGmm(system: System, errors: ErrorModel): GmmFit | null {
  const firstStep = fitKClass(system, 1);
  const instruments = basisOf(system, allInstruments(system));
  if (!canWeigh(errors, instruments.cols)) return null;
  const root = cholesky(momentCovariance(system, errors, instruments, firstStep.residual));
  if (!root) return null;
  const basis = basisOf(system, allRegressors(system));
  const fit = solveMoments(
    system,
    basis,
    multiply(instruments, choleskySolve(root, inner(system, instruments, basis))),
  );
  const moments = inner(system, instruments, fit.residual);
  const misfit = multiply(instruments, choleskySolve(root, moments));
  return { ...fit, firstStep, misfit, j: gram(solveLower(root, moments)).data[0] };
}

/** How the second step's moments h'u move with the first step's estimate, on the regressors' basis, through the weight. */
function weightSlopes(system: System, errors: ErrorModel, fit: GmmFit, basis: Combination): Matrix {
  const [h, x] = [fit.instruments, basis].map((part) => valuesOf(system, part));
  const [u, a] = toColumns(valuesOf(system, joinColumns(fit.firstStep.residual, fit.misfit)));
  const spread = (values: Float64Array): Float64Array => correlatedSums(errors, values);
  const scores = fromColumns(toColumns(scaleRows(h, u)).map(spread));
  return crossProduct(add(scaleRows(scores, a), scaleRows(h, spread(a.map((value, i) => value * u[i])))), x);
}

/** Windmeijer's (2005) correction: the first step's error reaches the second through the weight, and joins its scores. */
function allowForWeight(system: System, errors: ErrorModel, fit: GmmFit): LinearFit {
  const basis = basisOf(system, allRegressors(system));
  const { instruments, residual } = fit.firstStep;
  const firstBread = inverse(inner(system, instruments, basis));
  if (!firstBread) return fit;
  const passedOn = outerProduct(instruments, multiply(weightSlopes(system, errors, fit, basis), firstBread));
  return { ...fit, scoreInstruments: add(fit.instruments, passedOn), scoreResidual: residual };
}

export function requireGmm(system: System, errors: ErrorModel): LinearFit {
  // Classical weights, or as many instruments as regressors, make GMM the same as 2SLS.
  if (errors.kind === "classical" || system.instruments.cols === system.endogenous.cols) return fitKClass(system, 1);
  const fit = fitGmm(system, errors);
  if (fit) return allowForWeight(system, errors, fit);
  throw new InputError(
    `GMM cannot weight its ${countOf(allInstruments(system).cols, "moment")}: their covariance is singular.`,
    'Use more clusters than moments and no dummy for a single row or cluster, or use the method "2sls".',
    { option: "method" },
  );
}
