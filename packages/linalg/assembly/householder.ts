// A chunk is stored by columns of `height` elements, a multiple of four, with one spare column at the end.
import { addInPlace, multiplyAdd, sumLanes } from "./lanes";

// Columns are scaled to about one, so a sum of squares this small is far below rounding error.
const NEGLIGIBLE: f64 = 1e-280;

/** Transposes `rows` x `cols` numbers into columns of a chunk, and pads them with zeros. */
export function loadColumns(source: usize, rows: usize, cols: usize, chunk: usize, height: usize): void {
  for (let j: usize = 0; j < cols; j++) {
    let from = source + 8 * j;
    let to = chunk + 8 * j * height;
    const columnEnd = to + 8 * height;
    for (const end = to + 8 * rows; to < end; to += 8) {
      store<f64>(to, load<f64>(from));
      from += 8 * cols;
    }
    for (; to < columnEnd; to += 8) store<f64>(to, 0);
  }
}

/** The power of two that brings a column's largest entry close to one. */
function scaleOf(column: usize, length: usize): f64 {
  let first = f64x2.splat(0);
  let second = first;
  for (const end = column + length; column < end; column += 32) {
    first = f64x2.pmax(first, f64x2.abs(v128.load(column)));
    second = f64x2.pmax(second, f64x2.abs(v128.load(column, 16)));
  }
  const both = f64x2.pmax(first, second);
  const exponent = reinterpret<i64>(max(f64x2.extract_lane(both, 0), f64x2.extract_lane(both, 1))) >> 52;
  return reinterpret<f64>((2046 - min<i64>(max<i64>(exponent, 1), 2045)) << 52);
}

/** Scales the chunk's columns, first shrinking a column of r when the chunk holds its largest entry so far. */
function rescale(r: usize, scales: usize, cols: usize, chunk: usize, length: usize): void {
  for (let j: usize = 0; j < cols; j++) {
    const column = chunk + j * length;
    const previous = load<f64>(scales + 8 * j);
    const scale = min(previous, scaleOf(column, length));
    if (scale < previous) {
      store<f64>(scales + 8 * j, scale);
      const shrink = scale / previous;
      for (let i: usize = 0; i <= j; i++) {
        const entry = r + 8 * (i * (cols + 1) + j);
        store<f64>(entry, load<f64>(entry) * shrink);
      }
    }
    const factor = f64x2.splat(scale);
    for (let i = column; i < column + length; i += 16) v128.store(i, f64x2.mul(factor, v128.load(i)));
  }
}

function sumOfSquares(column: usize, length: usize): f64 {
  let first = f64x2.splat(0);
  let second = first;
  for (const end = column + length; column < end; column += 32) {
    first = multiplyAdd(first, v128.load(column), v128.load(column));
    second = multiplyAdd(second, v128.load(column, 16), v128.load(column, 16));
  }
  return sumLanes(f64x2.add(first, second));
}

/** Applies I - weight vv', v = (head, tail), to two adjacent columns, whose entries in r are at `top`. */
function reflectPair(head: f64, tail: usize, weight: f64, top: usize, left: usize, length: usize): void {
  const right = left + length;
  let left0 = f64x2.splat(0);
  let left1 = left0;
  let right0 = left0;
  let right1 = left0;
  for (let i: usize = 0; i < length; i += 32) {
    const first = v128.load(tail + i);
    const second = v128.load(tail + i, 16);
    left0 = multiplyAdd(left0, first, v128.load(left + i));
    left1 = multiplyAdd(left1, second, v128.load(left + i, 16));
    right0 = multiplyAdd(right0, first, v128.load(right + i));
    right1 = multiplyAdd(right1, second, v128.load(right + i, 16));
  }
  const leftShare = weight * (head * load<f64>(top) + sumLanes(f64x2.add(left0, left1)));
  const rightShare = weight * (head * load<f64>(top, 8) + sumLanes(f64x2.add(right0, right1)));
  // The row of r changes sign, which keeps its diagonal positive.
  store<f64>(top, leftShare * head - load<f64>(top));
  store<f64>(top, rightShare * head - load<f64>(top, 8), 8);
  const leftFactor = f64x2.splat(-leftShare);
  const rightFactor = f64x2.splat(-rightShare);
  for (let i: usize = 0; i < length; i += 32) {
    const first = v128.load(tail + i);
    const second = v128.load(tail + i, 16);
    addInPlace(left + i, leftFactor, first);
    addInPlace(left + i + 16, leftFactor, second);
    addInPlace(right + i, rightFactor, first);
    addInPlace(right + i + 16, rightFactor, second);
  }
}

/** Replaces r, cols x (cols + 1) with columns multiplied by `scales`, by the factor of r stacked on the chunk. */
export function absorbRows(r: usize, scales: usize, cols: usize, chunk: usize, height: usize): void {
  const length: usize = 8 * height;
  memory.fill(chunk + cols * length, 0, length);
  rescale(r, scales, cols, chunk, length);
  for (let j: usize = 0; j < cols; j++) {
    const tail = chunk + j * length;
    const squares = sumOfSquares(tail, length);
    if (squares < NEGLIGIBLE) continue;
    const row = r + 8 * j * (cols + 1);
    const diagonal = load<f64>(row + 8 * j);
    const norm = Math.sqrt(diagonal * diagonal + squares);
    const head = diagonal + norm;
    const weight = 1 / (norm * head);
    store<f64>(row + 8 * j, norm);
    for (let k = j + 1; k < cols; k += 2) reflectPair(head, tail, weight, row + 8 * k, chunk + k * length, length);
  }
}
