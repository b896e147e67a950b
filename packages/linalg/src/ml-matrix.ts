import { type AbstractMatrix, Matrix as MlMatrix } from "ml-matrix";
import { type Matrix, zeros } from "./matrix.js";

export function toMlMatrix({ rows, cols, data }: Matrix): MlMatrix {
  const result = new MlMatrix(rows, cols);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) result.set(i, j, data[i * cols + j]);
  }
  return result;
}

export function fromMlMatrix(m: AbstractMatrix): Matrix {
  const result = zeros(m.rows, m.columns);
  result.data.set(m.to1DArray());
  return result;
}
