import { InputError, quoteList } from "@shockwise/core";
import {
  add,
  crossProduct,
  inverse,
  type Matrix,
  multiply,
  outerProduct,
  scale,
  singularValues,
  subtract,
} from "@shockwise/linalg";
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
export interface LinearFit {
  /** The exogenous regressors come first. */
  coefficients: Float64Array;
  residual: Combination;
  /** The h of the method. */
  instruments: Combination;
  /** From the moments to the coefficients. */
  bread: Matrix;
  /** The two factors of each row's score, in the middle of the sandwich. */
  scoreInstruments: Combination;
  scoreResidual: Combination;
  /** The classical covariance, over the residual variance. */
  unitCovariance: Matrix;
}

/** The fit that solves h'(y - x b) = 0, with as many h as regressors. `basis` is the regressors' orthonormal basis. */
export function solveMoments(system: System, basis: Combination, h: Combination, scoreInstruments = h): LinearFit {
  const inverted = inverse(inner(system, h, basis));
  if (!inverted) throw unidentified(system);
  const regressors = allRegressors(system);
  const toCoefficients = crossProduct(regressors, basis);
  const bread = multiply(toCoefficients, inverted);
  const coefficients = multiply(bread, inner(system, h, system.outcome));
  const residual = subtract(system.outcome, multiply(regressors, coefficients));
  return {
    coefficients: coefficients.data,
    residual,
    instruments: h,
    bread,
    scoreInstruments,
    scoreResidual: residual,
    unitCovariance: outerProduct(bread, toCoefficients),
  };
}

function unidentified({ equation }: System): InputError {
  return new InputError(
    `The instruments leave ${quoteList(namesOf(equation.endogenous))} unidentified: the first stage has too low a rank.`,
    "Add instruments that move each endogenous regressor apart from the others.",
    { option: "instruments" },
  );
}

/** @throws InputError if the instruments are exactly uncorrelated with some combination of the endogenous regressors. */
export function requireRelevance(system: System): void {
  const [instruments, endogenous] = [system.instruments, system.endogenous].map((part) =>
    basisOf(system, part, system.exogenous),
  );
  const correlations = singularValues(inner(system, instruments, endogenous));
  if (!(correlations[endogenous.cols - 1] > leastCorrelation)) throw unidentified(system);
}

/**
 * The k-class estimate (X'(I - kM)X)^-1 X'(I - kM)y: OLS when `kappa` is 0, and 2SLS when it is 1.
 * @throws InputError if the instruments do not identify the coefficients.
 */
export function fitKClass(system: System, kappa: number): LinearFit {
  const basis = basisOf(system, allRegressors(system));
  if (kappa === 0) return solveMoments(system, basis, basis);
  const fitted = fittedOn(system, basis, allInstruments(system));
  return solveMoments(system, basis, add(scale(basis, 1 - kappa), scale(fitted, kappa)), fitted);
}
