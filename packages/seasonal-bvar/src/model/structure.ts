import type { Random } from "@shockwise/distributions";
import { copy, type Matrix } from "@shockwise/linalg";
import { type Prior, priorQuantile } from "./priors";

/** A cell of the structural matrix that holds a parameter, or its negative. */
export interface Slot {
  readonly cell: number;
  readonly parameter: number;
  readonly sign: number;
}

/** Psi as a function of eta. */
export interface Structure {
  readonly fixed: Matrix;
  readonly slots: readonly Slot[];
  readonly priors: readonly Prior[];
}

/** `out` must already hold the fixed cells. */
export function structuralMatrix({ fixed, slots }: Structure, eta: Float64Array, out: Matrix = copy(fixed)): Matrix {
  for (const { cell, parameter, sign } of slots) out.data[cell] = sign * eta[parameter];
  return out;
}

export function drawStructure({ priors }: Structure, random: Random): Float64Array {
  return Float64Array.from(priors, (prior) => priorQuantile(prior, random.uniform()));
}
