import { countOf, InputError, quoteList } from "@shockwise/core";
import {
  add,
  cholesky,
  choleskySolve,
  crossProduct,
  gram,
  inverse,
  joinColumns,
  type Matrix,
  multiply,
  outerProduct,
  scale,
  singularValues,
  solveLower,
  subtract,
} from "@shockwise/linalg";
import { sandwichProduct } from "@shockwise/linalg/internal";
import { type KClassMethod, kappaOf } from "../common/k-class";
import { canWeigh, type ErrorModel, momentCovariance, smallSample } from "./moment-covariance";
import {
  allInstruments,
  allRegressors,
  basisOf,
  type Combination,
  fittedOn,
  inner,
  namesOf,
  type System,
} from "./system";

const leastCorrelation = 1e-7;

/** Every method solves h'(y - x b) = 0 for its own h, with the regressors x made orthonormal for accuracy. */
export interface IvFit {
  /** The exogenous regressors come first. */
  coefficients: Float64Array;
  residual: Combination;
  /** From the moments to the coefficients. */
  bread: Matrix;
  /** What multiplies the residual in the middle of the sandwich. */
  scoreInstruments: Combination;
  /** The classical covariance, over the residual variance. */
  unitCovariance: Matrix;
}

function solveMoments(system: System, basis: Combination, h: Combination, scoreInstruments: Combination): IvFit {
  const inverted = inverse(inner(system, h, basis));
  if (!inverted) throw unidentified(system);
  const regressors = allRegressors(system);
  const toCoefficients = crossProduct(regressors, basis);
  const bread = multiply(toCoefficients, inverted);
  const coefficients = multiply(bread, inner(system, h, system.outcome));
  const residual = subtract(system.outcome, multiply(regressors, coefficients));
  const unitCovariance = outerProduct(bread, toCoefficients);
  return { coefficients: coefficients.data, residual, bread, scoreInstruments, unitCovariance };
}

function unidentified({ equation }: System): InputError {
  return new InputError(
    `The instruments leave ${quoteList(namesOf(equation.endogenous))} unidentified: the first stage has too low a rank.`,
    "Add instruments that move each endogenous regressor apart from the others.",
    { option: "instruments" },
  );
}

/** Refuses instruments that are exactly uncorrelated with some combination of the endogenous regressors. */
export function requireRelevance(system: System): void {
  const [instruments, endogenous] = [system.instruments, system.endogenous].map((part) =>
    basisOf(system, part, system.exogenous),
  );
  const correlations = singularValues(inner(system, instruments, endogenous));
  if (!(correlations[endogenous.cols - 1] > leastCorrelation)) throw unidentified(system);
}

/** OLS when kappa is 0, and 2SLS when it is 1. */
export function fitKClass(system: System, kappa: number): IvFit {
  const basis = basisOf(system, allRegressors(system));
  if (kappa === 0) return solveMoments(system, basis, basis, basis);
  const fitted = fittedOn(system, basis, allInstruments(system));
  return solveMoments(system, basis, add(scale(basis, 1 - kappa), scale(fitted, kappa)), fitted);
}

export function chooseKappa(system: System, method: KClassMethod, fuller: number): number {
  const { exogenous, instruments } = system;
  const joint = basisOf(system, joinColumns(system.endogenous, system.outcome), exogenous);
  return kappaOf(method, fuller, {
    total: inner(system, joint, joint),
    explained: gram(inner(system, basisOf(system, instruments, exogenous), joint)),
    observations: system.rows - exogenous.cols,
    instruments: instruments.cols,
  });
}

/** Two-step GMM, weighted at the 2SLS residuals, with Hansen's J. Null when that weight does not exist. */
export function fitGmm(system: System, errors: ErrorModel): (IvFit & { j: number }) | null {
  const firstStep = fitKClass(system, 1);
  const instruments = basisOf(system, allInstruments(system));
  if (!canWeigh(errors, instruments.cols)) return null;
  const root = cholesky(momentCovariance(system, errors, instruments, firstStep.residual));
  if (!root) return null;
  const basis = basisOf(system, allRegressors(system));
  const h = multiply(instruments, choleskySolve(root, inner(system, instruments, basis)));
  const fit = solveMoments(system, basis, h, h);
  const moments = inner(system, instruments, fit.residual);
  return { ...fit, j: gram(solveLower(root, moments)).data[0] };
}

export function requireGmm(system: System, errors: ErrorModel): IvFit {
  // Classical weights, or as many instruments as regressors, make GMM the same as 2SLS.
  if (errors.kind === "classical" || system.instruments.cols === system.endogenous.cols) return fitKClass(system, 1);
  const fit = fitGmm(system, errors);
  if (fit) return fit;
  throw new InputError(
    `GMM cannot weight its ${countOf(allInstruments(system).cols, "moment")}: their covariance is singular.`,
    'Use more clusters than moments and no dummy for a single row or cluster, or use the method "2sls".',
    { option: "method" },
  );
}

export function coefficientCovariance(system: System, errors: ErrorModel, fit: IvFit): Matrix {
  const { rows } = system;
  const { factor } = smallSample(errors, rows, fit.coefficients.length);
  if (errors.kind === "classical") {
    return scale(fit.unitCovariance, (factor * inner(system, fit.residual, fit.residual).data[0]) / rows);
  }
  const meat = momentCovariance(system, errors, fit.scoreInstruments, fit.residual);
  return scale(sandwichProduct(fit.bread, meat), factor);
}
