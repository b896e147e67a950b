import { requireFullRank, requireRoomFor } from "@shockwise/core";
import {
  block,
  crossProduct,
  fromColumns,
  identity,
  joinColumns,
  type Matrix,
  multiply,
  selectColumns,
  subtract,
} from "@shockwise/linalg";
import { factorOfColumns, orthonormalise } from "@shockwise/linalg/internal";

/** A named column, with no missing value. */
export interface Variable {
  name: string;
  values: Float64Array;
}

/** What fixed effects cost, once they have been taken out of an equation's columns. */
export interface Absorbed {
  /** The number of effects that are not redundant. */
  rank: number;
  /** The same, without the sets that are nested in clusters. */
  rankAcrossClusters: number;
  /** Each row's leverage on the effects, where there is one set of them. */
  leverage?: Float64Array;
}

/** One equation's columns, all equally long. For least squares, `endogenous` and `instruments` are empty. */
export interface Equation {
  outcome: Variable;
  endogenous: Variable[];
  /** With the constant first, if there is one. */
  exogenous: Variable[];
  instruments: Variable[];
  absorbed?: Absorbed;
}

/**
 * Variables written as weights on a system's columns, one variable in each column. Their cross products
 * come from the small triangular factor, so only robust covariances read the rows again.
 */
export type Combination = Matrix;

/** An equation with its data factored, and each of its parts as a combination of `columns`. */
export interface System {
  equation: Equation;
  rows: number;
  columns: Float64Array[];
  /** The r of columns = qr. */
  factor: Matrix;
  exogenous: Combination;
  instruments: Combination;
  endogenous: Combination;
  outcome: Combination;
}

/** The names of some variables, in order. */
export const namesOf = (variables: readonly Variable[]): string[] => variables.map(({ name }) => name);

/** The variables as the columns of a matrix. Refuses more numbers than fit in memory. */
export function matrixOf(variables: readonly Variable[]): Matrix {
  const numbers = variables.length * variables[0].values.length;
  requireRoomFor(numbers, "The model's data", "Use fewer rows or columns.");
  return fromColumns(variables.map(({ values }) => values));
}

/**
 * Factors an equation's data, once for every fit and test of it.
 * @throws InputError naming the columns, if they are collinear.
 */
export function createSystem(equation: Equation): System {
  const parts = [equation.exogenous, equation.instruments, equation.endogenous, [equation.outcome]];
  const variables = parts.flat();
  const columns = variables.map(({ values }) => values);
  const factor = factorOfColumns(columns);

  const requireIndependent = (chosen: Variable[]): void => {
    const indices = chosen.map((variable) => variables.indexOf(variable));
    requireFullRank(selectColumns(factor, indices), namesOf(chosen));
  };
  requireIndependent([...equation.exogenous, ...equation.endogenous, equation.outcome]);
  const given = [...equation.exogenous, ...equation.instruments];
  // One at a time: several regressors may add up to an instrument, as schooling and experience do to age.
  for (const regressor of equation.endogenous) requireIndependent([...given, regressor]);

  const all = identity(columns.length);
  const [exogenous, instruments, endogenous, outcome] = parts.map((part, index) => {
    const start = parts.slice(0, index).flat().length;
    return block(all, 0, all.rows, start, start + part.length);
  });
  return { equation, rows: columns[0].length, columns, factor, exogenous, instruments, endogenous, outcome };
}

/** a'b, summed over the rows of the data. */
export function inner({ factor }: System, a: Combination, b: Combination): Matrix {
  return crossProduct(multiply(factor, a), multiply(factor, b));
}

/** An orthonormal basis for what `variables` add to `given`. */
export function basisOf({ factor }: System, variables: Combination, given?: Combination): Combination {
  const joined = given ? joinColumns(given, variables) : variables;
  const basis = orthonormalise(joined, multiply(factor, joined));
  return block(basis, 0, basis.rows, basis.cols - variables.cols, basis.cols);
}

/** The fitted values of a regression of `variables` on `regressors`. */
export function fittedOn(system: System, variables: Combination, regressors: Combination): Combination {
  const basis = basisOf(system, regressors);
  return multiply(basis, inner(system, basis, variables));
}

/** The residuals of a regression of `variables` on `regressors`. */
export function residualsOn(system: System, variables: Combination, regressors: Combination): Combination {
  return subtract(variables, fittedOn(system, variables, regressors));
}

/** The degrees of freedom that fitting so many coefficients leaves, beside any fixed effects. */
export function residualDf({ rows, equation }: System, coefficients: number): number {
  return rows - coefficients - (equation.absorbed?.rank ?? 0);
}

/** The exogenous regressors and the outside instruments. */
export function allInstruments({ exogenous, instruments }: System): Combination {
  return joinColumns(exogenous, instruments);
}

/** The exogenous regressors and then the endogenous ones, which is the order of a fit's coefficients. */
export function allRegressors({ exogenous, endogenous }: System): Combination {
  return joinColumns(exogenous, endogenous);
}
