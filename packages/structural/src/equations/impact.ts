import { identity, type Matrix, solve, zeros } from "@shockwise/linalg";
import type { EquationRows, EquationSystem } from "./system";

/** The memory for inverting A0, all N x N. */
export interface Inversion {
  readonly identity: Matrix;
  readonly structural: Matrix;
  readonly impact: Matrix;
}

/** Memory that `impactOf` can reuse. */
export function createInversion({ size }: EquationSystem): Inversion {
  return { identity: identity(size), structural: zeros(size, size), impact: zeros(size, size) };
}

/** A0, from the rows of a system. */
export function structuralMatrix(
  { size, regressors }: EquationSystem,
  { rows }: EquationRows,
  out = zeros(size, size),
): Matrix {
  for (let n = 0; n < size; n++) {
    for (let j = 0; j < size; j++) out.data[n * size + j] = rows.data[n * rows.cols + regressors + j];
  }
  return out;
}

/** The inverse of A0: the impact of shocks of unit variance. It lasts until `memory` is next used. */
export function impactOf(model: EquationSystem, parameters: EquationRows, memory = createInversion(model)): Matrix {
  const impact = solve(structuralMatrix(model, parameters, memory.structural), memory.identity, memory.impact);
  if (!impact) throw new RangeError("A draw of A0 is singular");
  return impact;
}
