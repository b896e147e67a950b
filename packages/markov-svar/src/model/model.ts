import type { Matrix } from "@shockwise/linalg";

/** Regimes that the user gives. */
export interface KnownRegimes {
  kind: "known";
  path: Int32Array;
}

/** Regimes that follow a hidden Markov chain. */
export interface HiddenRegimes {
  /** `ergodic` starts from the chain's own distribution and `first` from regime 1; a `mixture` has equal rows. */
  kind: "ergodic" | "first" | "mixture";
  /** The Dirichlet prior of each row of the transition matrix, with 0 where a move is forbidden. */
  concentration: Matrix;
}

/** All that the posterior depends on, as plain data in the units that the prior applies to. */
export interface Model {
  /** N, the number of variables and of equations. */
  size: number;
  /** K, the number of regressors. */
  regressors: number;
  /** M. */
  regimes: number;
  /** T x (K + N): the regressors, then the variables less their random-walk forecast, which is the prior's mean. */
  data: Matrix;
  /** For each equation, the variables that have a free element in its row of A0. */
  free: number[][];
  /** N x (K + N): the prior precision of each element of `Parameters.rows`. All have mean zero. */
  precision: Matrix;
  /** The IG2 prior of each relative variance. */
  variancePrior: { df: number; scale: number };
  process: KnownRegimes | HiddenRegimes;
  /** Excluded dates through which a hidden chain must step. They have a regime, zeros in `data`, and no likelihood. */
  skipped?: number[];
}

export interface Parameters {
  /** N x (K + N). Row n is (a_n P - alpha_n, a_n), so its product with a row of `data` is shock n. */
  rows: Matrix;
  /** M x N: lambda, whose first row is ones. */
  variances: Matrix;
  /** M x M. It is not used when the regimes are known. */
  transition: Matrix;
}

export interface State extends Parameters {
  path: Int32Array;
  sweeps: number;
}

export const range = (length: number): number[] => Array.from({ length }, (_, i) => i);

/** The number of dates that have a likelihood. */
export const observationsOf = ({ data, skipped }: Model): number => data.rows - (skipped?.length ?? 0);

/** Fills `counts` with the number of those dates in each regime. */
export function countDates({ skipped }: Model, path: Int32Array, counts: Float64Array): void {
  counts.fill(0);
  for (let t = 0; t < path.length; t++) counts[path[t]]++;
  for (const t of skipped ?? []) counts[path[t]]--;
}
