import type { Matrix } from "@shockwise/linalg";
import type { EquationRows, EquationSystem } from "@shockwise/structural";

/** The prior of each shock's log variance, an AR(1) about a level, with root rho and innovations of SD omega. */
export interface VolatilityPrior {
  /** Omega is Laplace with this scale. Its sign means nothing, so we keep its size. */
  scale: number;
  /**
   * The level is normal about zero with this SD. It rescales the equation's prior. Were it fixed, a log variance could
   * do that job with a root near one, and a prior of the wrong tightness would pass for a variance that moves.
   */
  levelSd: number;
  /** The beta shapes of (1 + rho) / 2. */
  persistence: readonly [number, number];
}

/** All that the posterior depends on, as plain data in the units that the prior applies to. */
export interface Model extends EquationSystem {
  volatilityPrior: VolatilityPrior;
  /** For Student's t: the degrees of freedom less 2 are gamma with shape 2 and this scale. Absent for normal shocks. */
  dfScale?: number;
  /** The constant's column, and what was subtracted from each regressor, so that the prior ignores where zero lies. */
  centring?: { constant: number; means: Float64Array };
}

/** The variance of one shock. At date t it is exp(level + logVariances[t]) / tailWeights[t]. */
export interface Volatility {
  level: number;
  omega: number;
  rho: number;
  /** Infinite for normal shocks. */
  df: number;
  logVariances: Float64Array;
  /** The gamma variables that make a normal shock Student's t, or ones. */
  tailWeights: Float64Array;
  /** One over that variance, kept to save exponentials. */
  precisions: Float64Array;
  /** The log of omega's conditional density at zero over its prior density there. */
  logOrdinate: number;
}

export interface State extends EquationRows {
  rows: Matrix;
  volatilities: Volatility[];
}

export const range = (length: number): number[] => Array.from({ length }, (_, i) => i);

/** 1 at each date that has a likelihood. */
export function fittedMask({ data, skipped = [] }: Model): Uint8Array {
  const mask = new Uint8Array(data.rows).fill(1);
  for (const t of skipped) mask[t] = 0;
  return mask;
}
