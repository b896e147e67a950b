import { transpose } from "./arithmetic.js";
import { norm } from "./magnitude.js";
import type { Matrix } from "./matrix.js";
import { block, selectColumns } from "./select.js";
import { solveLowerTransposed } from "./substitution.js";
import { triangularFactor } from "./triangular-factor.js";

export interface Collinearity {
  readonly column: number;
  /** The earlier columns that it takes to reproduce this one, in order. Empty when it is all zeros. */
  readonly dependsOn: number[];
}

const DEFAULT_TOLERANCE = 1e-9;

/** The first column that earlier ones reproduce to within `tolerance` times its own norm, or null. */
export function findCollinearity(x: Matrix, tolerance = DEFAULT_TOLERANCE): Collinearity | null {
  const r = triangularFactor(x);
  const column = firstDependentColumn(r, x.rows, tolerance);
  return column < 0 ? null : { column, dependsOn: contributors(r, column, tolerance) };
}

/** That column's index, or -1, from the triangular factor of a matrix of `rows` rows. */
export function firstDependentColumn(r: Matrix, rows: number, tolerance = DEFAULT_TOLERANCE): number {
  for (let j = 0; j < r.cols; j++) {
    if (j >= rows || r.data[j * r.cols + j] <= tolerance * columnNorm(r, j)) return j;
  }
  return -1;
}

/** Takes earlier columns, largest contribution first, until they reproduce the dependent one. */
function contributors(r: Matrix, column: number, tolerance: number): number[] {
  const earlier = transpose(block(r, 0, column, 0, column));
  const coefficients = solveLowerTransposed(earlier, block(r, 0, column, column, column + 1));
  const sizes = coefficients.data.map((value, j) => Math.abs(value) * columnNorm(r, j));
  const ranked = [...sizes.keys()].sort((i, j) => sizes[j] - sizes[i]);

  // From row m down, the last column of this factor is what the first m candidates leave unexplained.
  const { cols, data } = triangularFactor(selectColumns(r, [...ranked, column]));
  const allowed = tolerance * columnNorm(r, column);
  let needed = 0;
  while (needed < column && norm(data, needed * cols + column, cols - needed, cols) > allowed) needed++;
  return ranked.slice(0, needed).sort((i, j) => i - j);
}

function columnNorm(r: Matrix, j: number): number {
  return norm(r.data, j, j + 1, r.cols);
}
