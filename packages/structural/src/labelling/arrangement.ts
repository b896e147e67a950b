import { bestAssignment } from "@shockwise/core/variants";
import { crossProduct, type Matrix, solveLower, transpose, zeros } from "@shockwise/linalg";

/** Shock j is column `order[j]` of some impact matrix, times `signs[j]`. */
export interface Arrangement {
  order: number[];
  signs: number[];
}

/** The columns of an impact matrix in another order and with other signs. */
export function arrange({ rows, cols, data }: Matrix, { order, signs }: Arrangement): Matrix {
  const arranged = zeros(rows, order.length);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < order.length; j++) arranged.data[i * order.length + j] = signs[j] * data[i * cols + order[j]];
  }
  return arranged;
}

function normaliseColumns(matrix: Matrix): Matrix {
  const { rows, cols, data } = matrix;
  for (let j = 0; j < cols; j++) {
    let squares = 0;
    for (let i = 0; i < rows; i++) squares += data[i * cols + j] ** 2;
    const norm = Math.sqrt(squares) || 1;
    for (let i = 0; i < rows; i++) data[i * cols + j] /= norm;
  }
  return matrix;
}

const squared = (matrix: Matrix): Matrix => ({ ...matrix, data: matrix.data.map((value) => value * value) });
const signOf = (value: number): number => (value < 0 ? -1 : 1);

/** The impact matrix in units of each variable's residual SD, with columns of unit length. */
export function relativeImpact(impact: Matrix, covariance: Matrix): Matrix {
  const { rows, cols } = impact;
  const data = impact.data.map(
    (value, cell) => value / Math.sqrt(covariance.data[Math.floor(cell / cols) * (rows + 1)]),
  );
  return normaliseColumns({ rows, cols, data });
}

/** Orders and signs each shock by the variable that it moves most, one shock a variable. `variables` says which. */
export function arrangeByVariable(impact: Matrix, covariance: Matrix): Arrangement & { variables: number[] } {
  const relative = relativeImpact(impact, covariance);
  const variableOf = bestAssignment(squared(transpose(relative)));
  const order = variableOf.map((_, shock) => shock).sort((a, b) => variableOf[a] - variableOf[b]);
  return {
    order,
    signs: order.map((shock) => signOf(relative.data[variableOf[shock] * impact.cols + shock])),
    variables: order.map((shock) => variableOf[shock]),
  };
}

/**
 * The order and signs that bring an impact matrix closest to `target`. Closeness is the cosine between columns after
 * whitening by `factor`, a Cholesky factor of the residual covariance, so units do not matter.
 */
export function matcherTo(target: Matrix, factor: Matrix): (impact: Matrix) => Arrangement {
  const directions = normaliseColumns(solveLower(factor, target));
  return (impact) => {
    const cosines = crossProduct(directions, normaliseColumns(solveLower(factor, impact)));
    const order = bestAssignment(squared(cosines));
    return { order, signs: order.map((shock, j) => signOf(cosines.data[j * cosines.cols + shock])) };
  };
}
