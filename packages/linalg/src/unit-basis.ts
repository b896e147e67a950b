import { scale, transpose } from "./arithmetic.js";
import type { Matrix } from "./matrix.js";
import { identity } from "./matrix.js";
import { multiply } from "./multiply.js";
import { solveLower } from "./substitution.js";
import { triangularFactor } from "./triangular-factor.js";

export interface UnitBasis {
  /** Orthogonal columns with a mean square of 1. The first j span the first j columns of x. */
  readonly basis: Matrix;
  /** Upper triangular, with basis = x toOriginal. It turns coefficients on the basis into coefficients on x. */
  readonly toOriginal: Matrix;
}

/** x r^-1, where r is the triangular factor of `measured`. By default that makes the columns of x orthonormal in turn. */
export function orthonormalise(x: Matrix, measured: Matrix = x): Matrix {
  return transpose(solveLower(transpose(triangularFactor(measured)), transpose(x)));
}

/** Coordinates in which a search over regression coefficients is free of units. x must have full column rank. */
export function unitBasis(x: Matrix): UnitBasis {
  if (x.cols === 0) return { basis: x, toOriginal: identity(0) };
  const toOriginal = scale(orthonormalise(identity(x.cols), x), Math.sqrt(x.rows));
  return { basis: multiply(x, toOriginal), toOriginal };
}
