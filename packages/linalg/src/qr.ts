import { norm } from "./magnitude.js";
import { copy, type Matrix, zeros } from "./matrix.js";

/** The thin decomposition a = q r: q has min(rows, cols) orthonormal columns, and r a non-negative diagonal. */
export function qr(a: Matrix): { q: Matrix; r: Matrix } {
  const { rows, cols } = a;
  const steps = Math.min(rows, cols);
  const work = copy(a);
  const q = zeros(rows, steps);
  const r = zeros(steps, cols);
  const weights = new Array<number>(steps).fill(0);

  for (let k = 0; k < steps; k++) {
    const corner = k * cols + k;
    const length = norm(work.data, corner, rows - k, cols);
    const sign = work.data[corner] > 0 ? -1 : 1;
    if (length !== 0) {
      const head = work.data[corner] - sign * length;
      for (let i = k + 1; i < rows; i++) work.data[i * cols + k] /= head;
      weights[k] = Math.abs(head) / length;
      reflect(work, k, weights[k], work, k + 1);
    }
    r.data[corner] = length;
    for (let j = k + 1; j < cols; j++) r.data[k * cols + j] = sign * work.data[k * cols + j];
    q.data[k * steps + k] = sign;
  }
  for (let k = steps - 1; k >= 0; k--) reflect(work, k, weights[k], q, k);
  return { q, r };
}

/** Applies I - weight vv' to the target from `firstCol` on. v is one in row k, then column k of `vectors`. */
function reflect(vectors: Matrix, k: number, weight: number, { rows, cols, data }: Matrix, firstCol: number): void {
  const { cols: stride, data: v } = vectors;
  for (let j = firstCol; j < cols; j++) {
    let share = data[k * cols + j];
    for (let i = k + 1; i < rows; i++) share += v[i * stride + k] * data[i * cols + j];
    share *= weight;
    data[k * cols + j] -= share;
    for (let i = k + 1; i < rows; i++) data[i * cols + j] -= share * v[i * stride + k];
  }
}
