import type { Matrix } from "@shockwise/linalg";
import type { EquationRows, EquationSystem } from "@shockwise/structural";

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
export interface Model extends EquationSystem {
  /** M. */
  regimes: number;
  /** The IG2 prior of each relative variance. */
  variancePrior: { df: number; scale: number };
  process: KnownRegimes | HiddenRegimes;
}

export interface Parameters extends EquationRows {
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

/** Fills `counts` with the number of fitted dates in each regime. */
export function countDates({ skipped }: Model, path: Int32Array, counts: Float64Array): void {
  counts.fill(0);
  for (let t = 0; t < path.length; t++) counts[path[t]]++;
  for (const t of skipped ?? []) counts[path[t]]--;
}
