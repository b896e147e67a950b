import { multiplyAdd } from "./lanes";

/** One 4 x 4 tile of c += ab, held in eight registers. Steps are in bytes. */
function addTile(
  a: usize,
  aRow: usize,
  aStep: usize,
  b: usize,
  bStep: usize,
  c: usize,
  cRow: usize,
  inner: usize,
): void {
  let left0 = v128.load(c);
  let right0 = v128.load(c, 16);
  let left1 = v128.load(c + cRow);
  let right1 = v128.load(c + cRow, 16);
  let left2 = v128.load(c + 2 * cRow);
  let right2 = v128.load(c + 2 * cRow, 16);
  let left3 = v128.load(c + 3 * cRow);
  let right3 = v128.load(c + 3 * cRow, 16);
  const twoRows: usize = 2 * aRow;
  const threeRows: usize = 3 * aRow;
  for (const end = b + inner * bStep; b < end; b += bStep) {
    const left = v128.load(b);
    const right = v128.load(b, 16);
    let factor = v128.load64_splat(a);
    left0 = multiplyAdd(left0, factor, left);
    right0 = multiplyAdd(right0, factor, right);
    factor = v128.load64_splat(a + aRow);
    left1 = multiplyAdd(left1, factor, left);
    right1 = multiplyAdd(right1, factor, right);
    factor = v128.load64_splat(a + twoRows);
    left2 = multiplyAdd(left2, factor, left);
    right2 = multiplyAdd(right2, factor, right);
    factor = v128.load64_splat(a + threeRows);
    left3 = multiplyAdd(left3, factor, left);
    right3 = multiplyAdd(right3, factor, right);
    a += aStep;
  }
  v128.store(c, left0);
  v128.store(c, right0, 16);
  v128.store(c + cRow, left1);
  v128.store(c + cRow, right1, 16);
  v128.store(c + 2 * cRow, left2);
  v128.store(c + 2 * cRow, right2, 16);
  v128.store(c + 3 * cRow, left3);
  v128.store(c + 3 * cRow, right3, 16);
}

/**
 * c += ab, where a(i, k) is element `i * aRowStride + k * aInnerStride`, so that a transpose costs nothing.
 * Only whole tiles are computed: c is padded to multiples of four, and reads past the edges of a and b reach
 * only that padding. `upperOnly` skips the tiles below the diagonal.
 */
export function addProduct(
  a: usize,
  aRowStride: usize,
  aInnerStride: usize,
  b: usize,
  bStride: usize,
  c: usize,
  cStride: usize,
  rows: usize,
  inner: usize,
  cols: usize,
  upperOnly: bool,
): void {
  for (let i: usize = 0; i < rows; i += 4) {
    const aPanel = a + 8 * i * aRowStride;
    const cPanel = c + 8 * i * cStride;
    for (let j: usize = upperOnly ? i : 0; j < cols; j += 4) {
      addTile(aPanel, 8 * aRowStride, 8 * aInnerStride, b + 8 * j, 8 * bStride, cPanel + 8 * j, 8 * cStride, inner);
    }
  }
}
