import { mean } from "@shockwise/distributions";
import { fromColumns, type Matrix, toColumns } from "@shockwise/linalg";

export function centreColumns(matrix: Matrix): Matrix {
  const centred = toColumns(matrix).map((values) => {
    const centre = mean(values);
    return values.map((value) => value - centre);
  });
  return fromColumns(centred);
}
