import { fromColumns, type Matrix } from "./matrix.js";
import { toColumns } from "./select.js";

/** A copy in which each column has a mean of zero. */
export function centreColumns(matrix: Matrix): Matrix {
  const centred = toColumns(matrix).map((values) => {
    const centre = values.reduce((sum, value) => sum + value, 0) / values.length;
    return values.map((value) => value - centre);
  });
  return fromColumns(centred);
}
