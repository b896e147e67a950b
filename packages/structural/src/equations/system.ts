import type { Matrix } from "@shockwise/linalg";

/** A structural VAR written as equations, A0 y = A x + shock, with a normal prior. Plain data, in the prior's units. */
export interface EquationSystem {
  /** N, the number of variables and of equations. */
  size: number;
  /** K, the number of regressors. */
  regressors: number;
  /** T x (K + N): the regressors, then the variables less their random-walk forecast, which is the prior's mean. */
  data: Matrix;
  /** For each equation, the variables that have a free element in its row of A0. */
  free: number[][];
  /** N x (K + N): the prior precision of each element of `EquationRows.rows`. All have mean zero. */
  precision: Matrix;
  /** Excluded dates through which the variances must step. They have zeros in `data`, and no likelihood. */
  skipped?: number[];
}

/** The coefficients of a system. */
export interface EquationRows {
  /** N x (K + N). Row n is (a_n P - alpha_n, a_n), so its product with a row of `data` is shock n. */
  rows: Matrix;
}

export const range = (length: number): number[] => Array.from({ length }, (_, i) => i);

/** The number of dates that have a likelihood. */
export const observationsOf = ({ data, skipped }: EquationSystem): number => data.rows - (skipped?.length ?? 0);

/** Groups of two or more equations with the same zeros, which can trade places. */
export function twinEquations({ size, free }: EquationSystem): number[][] {
  const patterns = free.map(String);
  return [...new Set(patterns)]
    .map((pattern) => range(size).filter((n) => patterns[n] === pattern))
    .filter((group) => group.length > 1);
}

/** Every pair of a list's items, each in the list's order. */
export function pairsOf(items: readonly number[]): [number, number][] {
  return items.flatMap((first, k) => items.slice(k + 1).map((second): [number, number] => [first, second]));
}

/** The exponent of the normal prior for one equation, times -2. */
export function priorSquares(
  { precision }: EquationSystem,
  { rows: { cols, data } }: EquationRows,
  equation: number,
): number {
  let sum = 0;
  for (let j = equation * cols; j < (equation + 1) * cols; j++) sum += precision.data[j] * data[j] * data[j];
  return sum;
}
