import { dot, findCollinearity, type Matrix, selectColumns, selectRows, zeros } from "@shockwise/linalg";
import { createRepeatedLeastSquares } from "@shockwise/linalg/internal";

/** Relative to a column's own length, a smaller remainder is rounding. */
const ROUNDING = 1e-11;

/** Some columns, less what the controls explain of them, and how many controls counted. */
export interface Partialled {
  columns: Float64Array[];
  rank: number;
}

/** Sets to zero what is only rounding of a column with squares of `total`, so that an exact fit has no error at all. */
export function dropRounding(remainder: Float64Array, total: number): Float64Array {
  return dot(remainder, remainder) <= ROUNDING ** 2 * total ? remainder.fill(0) : remainder;
}

export const isZero = (values: Float64Array): boolean => values.every((value) => value === 0);

function residualsOn(controls: Matrix, targets: Matrix): { residuals: Matrix; rank: number } {
  if (controls.cols === 0) return { residuals: targets, rank: 0 };
  const fit = createRepeatedLeastSquares(controls.rows, controls.cols, targets.cols)(controls, targets);
  if (fit) return { residuals: fit.residuals, rank: controls.cols };
  // A dummy for a late date has no row at a long horizon, and then has no work to do.
  const idle = findCollinearity(controls)?.column ?? controls.cols - 1;
  const others = Array.from({ length: controls.cols - 1 }, (_, j) => (j < idle ? j : j + 1));
  return residualsOn(selectColumns(controls, others), targets);
}

/** An unbroken stretch of rows needs no copy. */
function rowsOf(matrix: Matrix, rows: Int32Array): Matrix {
  const [first, end, { cols, data }] = [rows[0], rows[rows.length - 1] + 1, matrix];
  if (end - first > rows.length) return selectRows(matrix, rows);
  return { rows: rows.length, cols, data: data.subarray(first * cols, end * cols) };
}

/** By Frisch and Waugh's theorem, one decomposition of the controls then serves every regression on these rows. */
export function partialOut(controls: Matrix, rows: Int32Array, columns: readonly Float64Array[]): Partialled {
  const targets = zeros(rows.length, columns.length);
  for (const [j, values] of columns.entries()) {
    for (let i = 0; i < rows.length; i++) targets.data[i * columns.length + j] = values[rows[i]];
  }
  const { residuals, rank } = residualsOn(rowsOf(controls, rows), targets);
  const remainders = columns.map((_, j) => {
    const remainder = new Float64Array(rows.length);
    let total = 0;
    for (let i = 0, cell = j; i < rows.length; i++, cell += columns.length) {
      remainder[i] = residuals.data[cell];
      total += targets.data[cell] * targets.data[cell];
    }
    return dropRounding(remainder, total);
  });
  return { columns: remainders, rank };
}
