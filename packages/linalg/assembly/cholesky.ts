import { multiplyAdd } from "./lanes";
import { addProduct } from "./product";

/** Factors a panel's own 4 x 4 block, which starts at `corner`. Rows are `width` bytes apart. */
function factorCorner(corner: usize, width: usize): bool {
  for (let i: usize = 0; i < 4; i++) {
    const row = corner + i * width;
    let left = v128.load(row);
    let right = v128.load(row, 16);
    for (let above = corner; above < row; above += width) {
      const factor = v128.load64_splat(above + 8 * i);
      left = multiplyAdd(left, factor, v128.load(above));
      right = multiplyAdd(right, factor, v128.load(above, 16));
    }
    const half = i < 2 ? left : right;
    const pivot = -(i & 1 ? f64x2.extract_lane(half, 1) : f64x2.extract_lane(half, 0));
    if (!(pivot > 0 && pivot <= f64.MAX_VALUE)) return false;
    const root = Math.sqrt(pivot);
    const inverse = f64x2.splat(-1 / root);
    v128.store(row, f64x2.mul(inverse, left));
    v128.store(row, f64x2.mul(inverse, right), 16);
    store<f64>(row + 8 * i, root);
  }
  return true;
}

function minusInverse(address: usize): v128 {
  return f64x2.splat(-1 / load<f64>(address));
}

/** Finishes the panel's four rows to the right of its corner, up to `end` in the first of them, in one pass. */
function finishPanel(corner: usize, width: usize, end: usize): void {
  const second = corner + width;
  const third = second + width;
  const inverse0 = minusInverse(corner);
  const inverse1 = minusInverse(second + 8);
  const inverse2 = minusInverse(third + 16);
  const inverse3 = minusInverse(third + width + 24);
  for (let at = corner + 32; at < end; at += 16) {
    const row0 = f64x2.mul(inverse0, v128.load(at));
    const row1 = f64x2.mul(inverse1, multiplyAdd(v128.load(at + width), v128.load64_splat(corner, 8), row0));
    let row2 = multiplyAdd(v128.load(at + 2 * width), v128.load64_splat(corner, 16), row0);
    row2 = f64x2.mul(inverse2, multiplyAdd(row2, v128.load64_splat(second, 16), row1));
    let row3 = multiplyAdd(v128.load(at + 3 * width), v128.load64_splat(corner, 24), row0);
    row3 = multiplyAdd(row3, v128.load64_splat(second, 24), row1);
    row3 = f64x2.mul(inverse3, multiplyAdd(row3, v128.load64_splat(third, 24), row2));
    v128.store(at, row0);
    v128.store(at + width, row1);
    v128.store(at + 2 * width, row2);
    v128.store(at + 3 * width, row3);
  }
}

/** Moves a 2 x 2 block to its transpose, times `sign`. */
function flipBlock(from: usize, fromWidth: usize, to: usize, toWidth: usize, sign: v128): void {
  const top = f64x2.mul(sign, v128.load(from));
  const bottom = f64x2.mul(sign, v128.load(from + fromWidth));
  v128.store(to, v128.shuffle<f64>(top, bottom, 0, 2));
  v128.store(to + toWidth, v128.shuffle<f64>(top, bottom, 1, 3));
}

/** Writes minus the transpose of the lower triangle, and pads it as if the matrix went on as the identity. */
function loadUpper(matrix: usize, size: usize, work: usize, stride: usize): void {
  const line: usize = 8 * size;
  const width: usize = 8 * stride;
  memory.fill(work, 0, width * stride);
  for (let i: usize = 0; i < size; i += 2) {
    let from = matrix + i * line;
    let to = work + 8 * i;
    const diagonal = from + 8 * i;
    if (i + 1 < size) {
      for (; from < diagonal; from += 16, to += 2 * width) flipBlock(from, line, to, width, f64x2.splat(-1));
      store<f64>(to, -load<f64>(from + line), 8);
      store<f64>(to + width, -load<f64>(from + line, 8), 8);
    } else for (; from < diagonal; from += 8, to += width) store<f64>(to, -load<f64>(from));
    store<f64>(to, -load<f64>(from));
  }
  for (let i = size; i < stride; i++) store<f64>(work + i * (width + 8), -1);
}

function storeLower(matrix: usize, size: usize, work: usize, stride: usize): void {
  const line: usize = 8 * size;
  const width: usize = 8 * stride;
  memory.fill(matrix, 0, line * size);
  for (let i: usize = 0; i < size; i += 2) {
    let from = work + 8 * i;
    let to = matrix + i * line;
    const diagonal = to + 8 * i;
    if (i + 1 < size) {
      for (; to < diagonal; to += 16, from += 2 * width) flipBlock(from, width, to, line, f64x2.splat(1));
      store<f64>(to + line, load<f64>(from, 8));
      store<f64>(to + line, load<f64>(from + width, 8), 8);
    } else for (; to < diagonal; to += 8, from += width) store<f64>(to, load<f64>(from));
    store<f64>(to, load<f64>(from));
  }
}

/**
 * Replaces `matrix` by its lower factor, four rows of the transposed factor at a time. `work` is stride x stride,
 * with stride a multiple of four. It starts as minus the matrix, so that the product kernel can add to it.
 */
export function cholesky(matrix: usize, size: usize, work: usize, stride: usize): bool {
  const width: usize = 8 * stride;
  loadUpper(matrix, size, work, stride);
  for (let panel: usize = 0; panel < size; panel += 4) {
    const above = work + 8 * panel;
    const corner = above + panel * width;
    addProduct(above, 1, stride, above, stride, corner, stride, 4, panel, size - panel, false);
    if (!factorCorner(corner, width)) return false;
    finishPanel(corner, width, corner + 8 * (size - panel));
  }
  storeLower(matrix, size, work, stride);
  return true;
}
