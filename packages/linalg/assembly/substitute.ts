import { addInPlace } from "./lanes";
import { addProduct } from "./product";

/** Finishes row i of the solution, given the finished rows `from` to `to` of its own panel. */
function finishRow(
  factorRow: usize,
  colStride: usize,
  x: usize,
  stride: usize,
  i: usize,
  from: usize,
  to: usize,
): void {
  const width: usize = 8 * stride;
  const row = x + i * width;
  for (let k = from; k < to; k++) {
    const factor = v128.load64_splat(factorRow + 8 * k * colStride);
    for (let j: usize = 0; j < width; j += 16) addInPlace(row + j, factor, v128.load(x + k * width + j));
  }
  const divisor = f64x2.splat(-load<f64>(factorRow + 8 * i * colStride));
  for (let j: usize = 0; j < width; j += 16) v128.store(row + j, f64x2.div(v128.load(row + j), divisor));
}

/**
 * Solves l x = b, or l'x = b, four rows at a time. x is padded to multiples of four both ways, and l is followed by
 * three spare rows. x starts as minus b, so that the product kernel can add to it.
 */
export function substitute(
  l: usize,
  size: usize,
  b: usize,
  cols: usize,
  x: usize,
  stride: usize,
  transposed: bool,
): void {
  for (let i: usize = 0; i < size; i++) {
    for (let j: usize = 0; j < stride; j += 2) {
      v128.store(x + 8 * (i * stride + j), f64x2.neg(v128.load(b + 8 * (i * cols + j))));
    }
  }
  const rowStride: usize = transposed ? 1 : size;
  const colStride: usize = transposed ? size : 1;
  const lastPanel: usize = (size - 1) & ~3;
  for (let step: usize = 0; step < size; step += 4) {
    const start = transposed ? lastPanel - step : step;
    const end = min(start + 4, size);
    const firstSolved: usize = transposed ? end : 0;
    const solved = transposed ? size - end : start;
    const factors = l + 8 * (start * rowStride + firstSolved * colStride);
    addProduct(
      factors,
      rowStride,
      colStride,
      x + 8 * firstSolved * stride,
      stride,
      x + 8 * start * stride,
      stride,
      4,
      solved,
      cols,
      false,
    );
    if (transposed) {
      for (let i = end; i > start; i--) finishRow(l + 8 * (i - 1), colStride, x, stride, i - 1, i, end);
    } else {
      for (let i = start; i < end; i++) finishRow(l + 8 * i * size, colStride, x, stride, i, start, i);
    }
  }
}
