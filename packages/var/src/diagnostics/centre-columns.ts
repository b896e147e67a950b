import { mean } from "@shockwise/distributions";
import { column, fromColumns, type Matrix } from "@shockwise/linalg";

export function centreColumns(matrix: Matrix): Matrix {
  const centred = Array.from({ length: matrix.cols }, (_, j) => {
    const values = column(matrix, j);
    const centre = mean(values);
    return values.map((value) => value - centre);
  });
  return fromColumns(centred);
}
