import { addInPlace } from "./lanes";
import { addProduct } from "./product";

/** Finishes row i of the upper factor, given the rows of its own panel above it. */
function finishRow(work: usize, stride: usize, panel: usize, i: usize): bool {
  const width: usize = 8 * stride;
  const row = work + i * width;
  for (let k = panel; k < i; k++) {
    const above = work + k * width;
    const factor = v128.load64_splat(above + 8 * i);
    for (let j: usize = 8 * panel; j < width; j += 16) addInPlace(row + j, factor, v128.load(above + j));
  }
  const pivot = -load<f64>(row + 8 * i);
  if (!(pivot > 0 && pivot <= f64.MAX_VALUE)) return false;
  const root = Math.sqrt(pivot);
  const inverse = f64x2.splat(-1 / root);
  for (let j: usize = 8 * panel; j < width; j += 16) v128.store(row + j, f64x2.mul(inverse, v128.load(row + j)));
  store<f64>(row + 8 * i, root);
  return true;
}

/**
 * Replaces `matrix` by its lower factor, four rows of the transposed factor at a time. `work` is stride x stride,
 * with stride a multiple of four. It starts as minus the matrix, so that the product kernel can add to it.
 */
export function cholesky(matrix: usize, size: usize, work: usize, stride: usize): bool {
  memory.fill(work, 0, 8 * stride * stride);
  for (let i: usize = 0; i < size; i++) {
    for (let j: usize = 0; j <= i; j++) {
      store<f64>(work + 8 * (j * stride + i), -load<f64>(matrix + 8 * (i * size + j)));
    }
  }
  for (let panel: usize = 0; panel < size; panel += 4) {
    const above = work + 8 * panel;
    addProduct(above, 1, stride, above, stride, above + 8 * panel * stride, stride, 4, panel, size - panel, false);
    for (let i = panel; i < min(panel + 4, size); i++) {
      if (!finishRow(work, stride, panel, i)) return false;
    }
  }
  memory.fill(matrix, 0, 8 * size * size);
  for (let i: usize = 0; i < size; i++) {
    for (let j: usize = 0; j <= i; j++) {
      store<f64>(matrix + 8 * (i * size + j), load<f64>(work + 8 * (j * stride + i)));
    }
  }
  return true;
}
