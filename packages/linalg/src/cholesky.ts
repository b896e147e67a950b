import type { Matrix } from "./matrix.js";
import { output, requireSquare } from "./shape.js";
import { TILE } from "./tiling.js";
import { roundUp, workspace } from "./workspace.js";

/** Below this size, a plain loop beats copying to the kernel and back. */
const SMALL_FACTOR = 11;

/**
 * The lower factor l of a = l l', with zeros above the diagonal. Only the lower triangle of a is read, and `out` may
 * be a. Null when a is not positive definite or not finite, and `out` then holds nothing of use.
 */
export function cholesky(a: Matrix, out?: Matrix): Matrix | null {
  requireSquare("cholesky", a);
  const result = output("cholesky", a.rows, a.rows, out);
  const factorize = a.rows < SMALL_FACTOR ? plainFactor : tiledFactor;
  return factorize(a.data, a.rows, result.data) ? result : null;
}

function plainFactor(a: Float64Array, size: number, l: Float64Array): boolean {
  for (let j = 0; j < size; j++) {
    let pivot = a[j * size + j];
    for (let k = 0; k < j; k++) pivot -= l[j * size + k] * l[j * size + k];
    if (!(pivot > 0 && pivot <= Number.MAX_VALUE)) return false;
    const root = Math.sqrt(pivot);
    l[j * size + j] = root;
    for (let i = j + 1; i < size; i++) {
      let sum = a[i * size + j];
      for (let k = 0; k < j; k++) sum -= l[i * size + k] * l[j * size + k];
      l[i * size + j] = sum / root;
      l[j * size + i] = 0;
    }
  }
  return true;
}

function tiledFactor(a: Float64Array, size: number, l: Float64Array): boolean {
  const stride = roundUp(size, TILE);
  const matrix = stride * stride;
  const space = workspace(matrix + size * size);
  space.write(matrix, a, 0, size * size);
  if (!space.kernels.cholesky(space.address(matrix), size, space.address(0), stride)) return false;
  space.read(matrix, l, 0, size * size);
  return true;
}
