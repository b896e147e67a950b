import { scale, transpose } from "./arithmetic.js";
import type { Matrix } from "./matrix.js";
import { identity } from "./matrix.js";
import { multiply } from "./multiply.js";
import { solveLowerTransposed } from "./substitution.js";
import { triangularFactor } from "./triangular-factor.js";

export interface UnitBasis {
  /** Orthogonal columns with a mean square of 1. The first j span the first j columns of x. */
  readonly basis: Matrix;
  /** Upper triangular, with basis = x toOriginal. It turns coefficients on the basis into coefficients on x. */
  readonly toOriginal: Matrix;
}

/** Coordinates in which a search over regression coefficients is free of units. x must have full column rank. */
export function unitBasis(x: Matrix): UnitBasis {
  if (x.cols === 0) return { basis: x, toOriginal: identity(0) };
  const inverseFactor = solveLowerTransposed(transpose(triangularFactor(x)), identity(x.cols));
  const toOriginal = scale(inverseFactor, Math.sqrt(x.rows));
  return { basis: multiply(x, toOriginal), toOriginal };
}
