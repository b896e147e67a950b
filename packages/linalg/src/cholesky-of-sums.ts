import type { Matrix } from "./matrix.js";
import { requireLength, requireSquare } from "./shape.js";
import { TILE } from "./tiling.js";
import { roundUp, workspace } from "./workspace.js";

/** diag(diagonal) + the sum of weights[m] terms[m], on some of the terms' rows and the same columns. */
export interface WeightedSum {
  readonly weights: Float64Array;
  readonly columns: Int32Array;
  readonly diagonal: Float64Array;
  /** Receives the lower Cholesky factor. */
  readonly factor: Matrix;
}

/**
 * Factors several weighted sums of the same symmetric terms, which are copied to the kernels only once. False when one
 * of the sums is not positive definite.
 */
export function choleskyOfSums(terms: readonly Matrix[], sums: readonly WeightedSum[]): boolean {
  const width = terms[0].rows;
  const matrix = roundUp(width, TILE) ** 2;
  const first = matrix + width * width + TILE;
  const weightsAt = first + terms.length * width * width + TILE;
  const picksAt = weightsAt + terms.length;
  const diagonalAt = picksAt + width;
  const space = workspace(diagonalAt + width);
  const { kernels } = space;
  for (let m = 0; m < terms.length; m++) {
    requireLength("choleskyOfSums", "a term", terms[m].data, width * width);
    space.write(first + m * width * width, terms[m].data, 0, width * width);
  }
  for (const { weights, columns, diagonal, factor } of sums) {
    const size = columns.length;
    requireSquare("choleskyOfSums", factor);
    requireLength("choleskyOfSums", "weights", weights, terms.length);
    requireLength("choleskyOfSums", "diagonal", diagonal, size);
    if (factor.rows !== size || size > width)
      throw new RangeError("choleskyOfSums: a factor does not fit its columns.");
    let leading = 0;
    while (leading < size && columns[leading] === leading) leading++;
    space.write(weightsAt, weights, 0, terms.length);
    space.write(diagonalAt, diagonal, 0, size);
    for (let i = 0; i < size; i++) space.heap[picksAt + i] = columns[i];
    const out = space.address(matrix);
    kernels.sumLower(
      space.address(first),
      terms.length,
      width,
      space.address(weightsAt),
      space.address(picksAt),
      leading,
      space.address(diagonalAt),
      size,
      out,
    );
    if (!kernels.cholesky(out, size, space.address(0), roundUp(size, TILE))) return false;
    space.read(matrix, factor.data, 0, size * size);
  }
  return true;
}
