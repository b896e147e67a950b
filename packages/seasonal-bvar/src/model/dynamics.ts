import { block, eigenvalues, fromRows, inverse, type Matrix, multiply, scale } from "@shockwise/linalg";
import { companionMatrix, type Dynamics } from "@shockwise/structural";
import { type Model, type Parameters, rowWidth } from "./model";

export interface ReducedDraw extends Dynamics {
  /** The inverse of Psi: the effects of shocks of size one. */
  readonly effects: Matrix;
}

export type Roots = ReturnType<typeof eigenvalues>;

/** Equation 27. Undefined when Psi is singular. */
export function reducedForm(model: Model, { equations }: Parameters): ReducedDraw | undefined {
  const { size, lags } = model;
  const rows = fromRows(equations);
  const effects = inverse(block(rows, 0, size, size * lags, rowWidth(model)));
  if (!effects) return undefined;
  return { lags, effects, coefficients: multiply(scale(effects, -1), block(rows, 0, size, 0, size * lags)) };
}

export const rootsOf = (dynamics: Dynamics): Roots => eigenvalues(companionMatrix(dynamics));

/** Whether every root at frequency `from` or above lies inside the unit circle. */
export function isStableFrom({ real, imaginary }: Roots, from: number): boolean {
  return real.every((x, i) => Math.hypot(x, imaginary[i]) < 1 || Math.abs(Math.atan2(imaginary[i], x)) < from);
}

/** Whether the prior's truncation, if there is one, keeps these parameters. */
export function isAllowed(model: Model, parameters: Parameters): boolean {
  if (model.stableFrom === undefined) return true;
  const reduced = reducedForm(model, parameters);
  return reduced !== undefined && isStableFrom(rootsOf(reduced), model.stableFrom);
}
