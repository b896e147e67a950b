import type { Matrix } from "@shockwise/linalg";

/** A starting point, in the units of the standardised residuals. */
export interface Start {
  impact: Matrix;
  /** For each shock, its own variance parameters. */
  own: number[][];
  /** Parameters that all shocks share. */
  shared: number[];
}

export interface Bounds {
  lower: readonly number[];
  upper: readonly number[];
}

/** Where one shock's derivatives go. `shared` is added to, and the others are overwritten. */
export interface ShockSlopes {
  row: Float64Array;
  own: Float64Array;
  shared: Float64Array;
}

/** How the variances of uncorrelated shocks move. A shock is `row` times the standardised residuals. */
export interface VarianceModel {
  own: Bounds;
  shared: Bounds;
  /** Half the sum over dates of log variance plus squared shock over variance, with its derivatives. */
  shockLoss(row: Float64Array, own: Float64Array, shared: Float64Array, slopes: ShockSlopes): number;
  /** The shock's variance at each date. */
  path(row: Float64Array, own: ArrayLike<number>, shared: ArrayLike<number>): Float64Array;
  /** The weights on the regressor basis that turn the OLS shock into the GLS one. Absent if the OLS residuals are kept. */
  glsCoefficients?(row: Float64Array, own: Float64Array, shared: Float64Array): Float64Array;
  starts(): Start[];
}
