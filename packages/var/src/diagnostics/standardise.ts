import { mean } from "@shockwise/distributions";
import { cholesky, column, fromColumns, gram, type Matrix, scale, solveLower, transpose } from "@shockwise/linalg";

export function centreColumns(matrix: Matrix): Matrix {
  const centred = Array.from({ length: matrix.cols }, (_, j) => {
    const values = column(matrix, j);
    const centre = mean(values);
    return values.map((value) => value - centre);
  });
  return fromColumns(centred);
}

/** The same rows with an identity matrix of mean squares and products, by Cholesky. Null if they are collinear. */
export function orthonormalise(matrix: Matrix): Matrix | null {
  const factor = cholesky(scale(gram(matrix), 1 / matrix.rows));
  return factor && transpose(solveLower(factor, transpose(matrix)));
}
