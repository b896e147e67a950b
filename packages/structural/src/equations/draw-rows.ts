import { drawChiSquared, type Random } from "@shockwise/distributions";
import type { Matrix } from "@shockwise/linalg";
import type { StructuralEquation } from "./equation";
import { type Inversion, impactOf } from "./impact";
import { type EquationRows, type EquationSystem, observationsOf } from "./system";

/** What the draws of A0 need. The equations must be factored at the current variances. */
export interface EquationSpace {
  readonly model: EquationSystem;
  readonly equations: readonly StructuralEquation[];
  /** The pairs of twin equations that may turn. */
  readonly twinPairs: readonly (readonly [number, number])[];
  /** The first so many rows of A0 stay as they are. */
  readonly held?: { readonly rows: number };
  readonly inversion: Inversion;
  /** Four scratch vectors of K + N numbers. */
  readonly vectors: readonly Float64Array[];
}

/** Updates A0's inverse after row n has changed (Sherman and Morrison). */
function followRow({ rows: size, data }: Matrix, n: number, rows: Matrix, products: Float64Array): void {
  const row = (n + 1) * rows.cols - size;
  for (let j = 0; j < size; j++) {
    products[j] = 0;
    for (let i = 0; i < size; i++) products[j] += rows.data[row + i] * data[i * size + j];
  }
  for (let i = 0; i < size; i++) {
    const scaled = data[i * size + n] / products[n];
    for (let j = 0; j < size; j++) data[i * size + j] -= scaled * products[j];
    data[i * size + n] = scaled;
  }
}

/**
 * Waggoner and Zha's (2003) step for each row of A0, with the coefficients integrated out. The whitened row is
 * standard normal, but for the one direction that changes det A0, where its density has the factor |x|^T.
 * `backwards` takes the rows in reverse order.
 */
export function drawStructuralRows(space: EquationSpace, state: EquationRows, random: Random, backwards = false): void {
  const { model, equations, held: { rows: first } = { rows: 0 } } = space;
  const [direction, white] = space.vectors;
  const impact = impactOf(model, state, space.inversion);
  for (let step = first; step < model.size; step++) {
    const n = backwards ? model.size - 1 - step + first : step;
    const equation = equations[n];
    equation.determinantDirection(impact, n, direction);
    let along = Math.sqrt(drawChiSquared(random, observationsOf(model) + 1)) * (random.uniform() < 0.5 ? -1 : 1);
    for (let i = 0; i < equation.freeCount; i++) {
      white[i] = random.normal();
      along -= white[i] * direction[i];
    }
    for (let i = 0; i < equation.freeCount; i++) white[i] += along * direction[i];
    equation.setStructural(white, state.rows);
    followRow(impact, n, state.rows, white);
  }
}
