import type { Matrix } from "./matrix.js";
import { roundUp, workspace } from "./workspace.js";

/**
 * Whether every eigenvalue of a companion matrix is below `radius` in modulus. The first `lags` square blocks of
 * `coefficients` are its top rows. No eigenvalue is computed: a power of the matrix proves the answer by its norm or
 * its trace. Null when none does, as when a root is within about 1e-8 of the circle or the rows' units are far apart.
 */
export function companionRootsWithin(coefficients: Matrix, lags: number, radius: number): boolean | null {
  const { rows: size, cols, data } = coefficients;
  const order = size * lags;
  if (order > cols) throw new RangeError(`companionRootsWithin: ${cols} columns do not hold ${lags} lags.`);
  if (order === 0) return true;
  const stride = roundUp(order + size, 8);
  const length = (size + 2 * order + 2) * stride;
  const space = workspace(length);
  const heap = space.heap.fill(0, 0, length);
  for (let lag = 0; lag < lags; lag++) {
    const shrink = radius ** -(lag + 1);
    for (let i = 0; i < size; i++) {
      for (let j = lag * size; j < (lag + 1) * size; j++) heap[i * stride + j] = shrink * data[i * cols + j];
    }
  }
  const answer = space.kernels.squareCompanion(space.address(0), size, order, stride, space.address(size * stride));
  return answer < 0 ? null : answer === 1;
}
