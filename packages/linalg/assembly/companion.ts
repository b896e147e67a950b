import { multiplyAdd, sumLanes } from "./lanes";

/** target = start + weights' rows, for `count` rows of `width` bytes, a multiple of 64. */
function combineRows(weights: usize, count: usize, rows: usize, width: usize, start: usize, target: usize): void {
  for (let j: usize = 0; j < width; j += 64) {
    let first = v128.load(start + j);
    let second = v128.load(start + j, 16);
    let third = v128.load(start + j, 32);
    let fourth = v128.load(start + j, 48);
    for (let at = weights, cell = rows + j, end = weights + 8 * count; at < end; at += 8, cell += width) {
      const weight = v128.load64_splat(at);
      first = multiplyAdd(first, weight, v128.load(cell));
      second = multiplyAdd(second, weight, v128.load(cell, 16));
      third = multiplyAdd(third, weight, v128.load(cell, 32));
      fourth = multiplyAdd(fourth, weight, v128.load(cell, 48));
    }
    v128.store(target + j, first);
    v128.store(target + j, second, 16);
    v128.store(target + j, third, 32);
    v128.store(target + j, fourth, 48);
  }
}

/** In a power of a companion matrix, each row is the one `size` below it times the companion matrix. */
function completePower(top: usize, size: usize, order: usize, width: usize, power: usize): void {
  for (let row = order - size; row-- > 0; ) {
    const below = power + (row + size) * width;
    const target = power + row * width;
    combineRows(below, size, top, width, below + 8 * size, target);
    // The shifted read ran into the next row.
    for (let j = width - 8 * size; j < width; j += 8) store<f64>(target + j, 0);
  }
}

function largestRowSum(matrix: usize, order: usize, width: usize): f64 {
  let largest: f64 = 0;
  for (let row: usize = 0; row < order; row++, matrix += width) {
    let sum = f64x2.splat(0);
    for (let j: usize = 0; j < 8 * order; j += 16) sum = f64x2.add(sum, f64x2.abs(v128.load(matrix + j)));
    largest = max(largest, sumLanes(sum));
  }
  return largest;
}

/**
 * Squares the companion matrix whose first `size` rows are `top`. Gives 1 once a power's norm proves that every
 * eigenvalue is inside the unit circle, 0 once its trace proves that one is outside, and -1 if neither happens. Rows
 * are `stride` long, a multiple of eight, and end in at least `size` zeros. `work` is 2 order + 2 rows of zeros.
 */
export function squareCompanion(top: usize, size: usize, order: usize, stride: usize, work: usize): i32 {
  const width: usize = 8 * stride;
  const last = (order - size) * width;
  const blank = work + 2 * order * width;
  let power = work;
  let next = work + order * width;
  memory.copy(power + last, top, size * width);
  for (let squarings = 0; squarings < 24; squarings++) {
    completePower(top, size, order, width, power);
    const norm = largestRowSum(power, order, width);
    if (norm < 0.5) return 1;
    let trace: f64 = 0;
    for (let i: usize = 0; i < order; i++) trace += load<f64>(power + i * width + 8 * i);
    if (abs(trace) > 2 * <f64>order + 1e-6 * norm) return 0;
    // Past this norm, the rounding errors of another squaring could decide the answer.
    if (!(norm < 1e5)) return -1;
    for (let row = last; row < order * width; row += width) {
      combineRows(power + row, order, power, width, blank, next + row);
    }
    const used = power;
    power = next;
    next = used;
  }
  return -1;
}
