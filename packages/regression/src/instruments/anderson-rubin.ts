import { type Findings, fTest } from "@shockwise/core";
import { fQuantile } from "@shockwise/distributions";
import {
  add,
  block,
  cholesky,
  crossProduct,
  joinColumns,
  type Matrix,
  outerProduct,
  scale,
  selectColumns,
  subtract,
} from "@shockwise/linalg";
import { canWeigh, type ErrorModel, isClustered } from "../covariance/error-model";
import { fitKClass } from "../fit/k-class";
import { type Combination, inner, residualsOn, type System } from "../fit/system";
import { type Interval, intervalsWhere, singularPoints } from "./quadratic-set";
import { instrumentF, reducedForm } from "./reduced-form";

/** A robust set solves an eigenvalue problem of twice this size. */
const mostRobustInstruments = 200;

/** The coefficients of 1, b and b^2 in the product of two terms u - b x, from the four products of their parts. */
function expand(product: (i: number, j: number) => Matrix): Matrix[] {
  return [product(0, 0), scale(add(product(0, 1), product(1, 0)), -1), product(1, 1)];
}

/** The b that the test accepts for u - b x, where `pair` is [u x]. */
function acceptedSets(
  system: System,
  errors: ErrorModel,
  pair: Combination,
  levels: readonly number[],
  varianceFactor: number,
): (Interval[] | null)[] {
  const count = system.instruments.cols;
  const { coefficients, covariance: joint, df } = reducedForm(system, errors, pair);
  if (isClustered(errors) && errors.ways.length > 1 && !cholesky(joint)) return levels.map(() => null);
  const g = [0, 1].map((j) => selectColumns(coefficients, [j]));

  // A classical covariance is a multiple of the identity, which leaves a scalar quadratic.
  const classical = errors.kind === "classical";
  const size = classical ? 1 : count;
  const covariance = expand((i, j) => block(joint, i * count, i * count + size, j * count, j * count + size));
  const squares = expand((i, j) => (classical ? crossProduct : outerProduct)(g[i], g[j]));
  return levels.map((level) => {
    const critical = varianceFactor * count * fQuantile(level, count, df);
    // g' S^-1 g <= c exactly when c S - g g' is positive semi-definite.
    const margin = covariance.map((part, power) => subtract(scale(part, critical), squares[power]));
    const edges = singularPoints(margin);
    const accepts = (b: number) => cholesky(add(margin[0], scale(add(margin[1], scale(margin[2], b)), b))) !== null;
    return edges && intervalsWhere(accepts, edges);
  });
}

/**
 * The coefficients of the one endogenous regressor that Anderson and Rubin's test accepts, solved exactly. The set holds
 * however weak the instruments are, and may be empty or unbounded. Null with too few clusters or too many instruments.
 */
export function andersonRubinSet(system: System, errors: ErrorModel, level: number): Interval[] | null {
  return andersonRubinSets(system, errors, [level])[0];
}

/** `andersonRubinSet` at several levels, from one pass over the rows. `varianceFactor` multiplies the covariance. */
export function andersonRubinSets(
  system: System,
  errors: ErrorModel,
  levels: readonly number[],
  varianceFactor = 1,
): (Interval[] | null)[] {
  const count = system.instruments.cols;
  if (!canWeigh(errors, count) || (errors.kind !== "classical" && count > mostRobustInstruments))
    return levels.map(() => null);
  // Measured from the 2SLS estimate in natural units, the roots are accurate whatever the units of the data.
  const { coefficients, residual } = fitKClass(system, 1);
  const regressor = residualsOn(system, system.endogenous, system.exogenous);
  const unit = Math.sqrt(inner(system, residual, residual).data[0] / inner(system, regressor, regressor).data[0]);
  const restore = (b?: number) => (b === undefined ? b : coefficients[coefficients.length - 1] + unit * b);
  const sets = acceptedSets(system, errors, joinColumns(residual, scale(regressor, unit)), levels, varianceFactor);
  return sets.map((set) => set?.map(({ lower, upper }) => ({ lower: restore(lower), upper: restore(upper) })) ?? null);
}

/** The test and, for one endogenous regressor, the set. Both hold however weak the instruments are. */
export function andersonRubinFindings(system: System, errors: ErrorModel, level: number): Findings {
  const { outcome, equation } = system;
  const head = { name: "anderson-rubin", hypothesis: "Every endogenous regressor has a zero coefficient" };
  const tests = [fTest(head, instrumentF(system, errors, outcome))];
  if (equation.endogenous.length > 1) return { tests };
  const intervals = andersonRubinSet(system, errors, level);
  if (!intervals) {
    const needs = `more clusters than instruments, at most ${mostRobustInstruments} instruments, and a covariance that is positive definite`;
    return { tests, notes: [`There is no Anderson-Rubin set: with robust errors it needs ${needs}.`] };
  }
  return {
    tests,
    confidenceSets: [{ parameter: equation.endogenous[0].name, method: "Anderson-Rubin", level, intervals }],
    notes:
      intervals.length > 0 ? [] : ["The Anderson-Rubin set is empty: no coefficient makes every instrument valid."],
  };
}
