import { unitScale } from "./magnitude.js";
import { copy, type Matrix } from "./matrix.js";

/** A rescaling that shrinks a row and its column by less than this is not worth another sweep. */
const WORTHWHILE = 0.95;

/** A matrix with the eigenvalues of a, in which each row is about as large as its column (Parlett and Reinsch). */
export function balance(a: Matrix): Matrix {
  const result = copy(a);
  for (let changed = true; changed; ) {
    changed = false;
    for (let i = 0; i < a.rows; i++) if (balanceIndex(result, i)) changed = true;
  }
  return result;
}

function balanceIndex({ rows: size, data }: Matrix, i: number): boolean {
  let row = 0;
  let column = 0;
  for (let j = 0; j < size; j++) {
    if (j === i) continue;
    row += Math.abs(data[i * size + j]);
    column += Math.abs(data[j * size + i]);
  }
  // With an empty row or column the diagonal entry is an eigenvalue, and the other has no bearing on the rest.
  const isolated = row === 0 || column === 0;
  const columnFactor = isolated ? 0 : unitScale(Math.sqrt(2 * column) / Math.sqrt(row));
  const rowFactor = isolated ? 0 : 1 / columnFactor;
  if (!(column * columnFactor + row * rowFactor < WORTHWHILE * (column + row))) return false;
  for (let j = 0; j < size; j++) {
    if (j === i) continue;
    data[i * size + j] *= rowFactor;
    data[j * size + i] *= columnFactor;
  }
  return true;
}
