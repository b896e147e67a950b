import { largestEntry, unitScale } from "./magnitude.js";
import type { Matrix } from "./matrix.js";

/** L U = the rows `order` of diag(rowScales) a diag(colScales). Short plain arrays allocate faster than typed ones. */
export interface LuFactors {
  /** U, and below it L without its unit diagonal. */
  readonly lu: number[];
  readonly order: number[];
  readonly rowScales: number[];
  readonly colScales: number[];
}

/** After equilibration, only a pivot below this is worth comparing with its rounding error. */
const SUSPECT_PIVOT = 1e-6;
const ROUNDING = 4 * Number.EPSILON;

/** LU with partial pivoting of a square matrix. Null when it is singular to working precision or not finite. */
export function luFactors(a: Matrix): LuFactors | null {
  const factors = equilibrate(a);
  if (!factors) return null;
  const { lu, order } = factors;
  const size = a.rows;
  for (let k = 0; k < size; k++) {
    const row = choosePivot(lu, size, k);
    if (row < 0) return null;
    if (row !== k) {
      swap(order, k, row);
      for (let j = 0; j < size; j++) swap(lu, k * size + j, row * size + j);
    }
    for (let i = k + 1; i < size; i++) {
      const multiplier = lu[i * size + k] / lu[k * size + k];
      lu[i * size + k] = multiplier;
      for (let j = k + 1; j < size; j++) lu[i * size + j] -= multiplier * lu[k * size + j];
    }
  }
  return factors;
}

function equilibrate({ rows: size, data }: Matrix): LuFactors | null {
  const lu = new Array<number>(size * size);
  const order = new Array<number>(size);
  const rowScales = new Array<number>(size);
  const colScales = new Array<number>(size);
  for (let i = 0; i < size; i++) {
    const largest = largestEntry(data, i * size, size, 1);
    if (!Number.isFinite(largest)) return null;
    order[i] = i;
    rowScales[i] = unitScale(largest);
  }
  for (let j = 0; j < size; j++) {
    let largest = 0;
    for (let i = 0; i < size; i++) largest = Math.max(largest, Math.abs(data[i * size + j] * rowScales[i]));
    colScales[j] = unitScale(largest);
    for (let i = 0; i < size; i++) lu[i * size + j] = data[i * size + j] * rowScales[i] * colScales[j];
  }
  return { lu, order, rowScales, colScales };
}

/** The row with the largest entry in column k that is more than rounding error, or -1. */
function choosePivot(lu: number[], size: number, k: number): number {
  for (;;) {
    let row = k;
    for (let i = k + 1; i < size; i++) if (Math.abs(lu[i * size + k]) > Math.abs(lu[row * size + k])) row = i;
    const pivot = Math.abs(lu[row * size + k]);
    if (!(pivot > 0)) return -1;
    if (pivot > SUSPECT_PIVOT || pivot > ROUNDING * sensitivity(lu, size, k, row)) return row;
    lu[row * size + k] = 0;
  }
}

/**
 * How far relative errors in the elimination so far can move the candidate pivot (row, k): |y|'|L||U||x|, where y and
 * x are the combinations of rows and columns that produce it. It has the pivot's own units, so their ratio has none.
 */
function sensitivity(lu: number[], size: number, k: number, row: number): number {
  const x = new Array<number>(k);
  const y = new Array<number>(k);
  let total = 0;
  for (let i = k - 1; i >= 0; i--) {
    let right = lu[i * size + k];
    let left = lu[row * size + i];
    let rightSize = Math.abs(right);
    let leftSize = Math.abs(left);
    for (let j = i + 1; j < k; j++) {
      right += lu[i * size + j] * x[j];
      left += lu[j * size + i] * y[j];
      rightSize += Math.abs(lu[i * size + j] * x[j]);
      leftSize += Math.abs(lu[j * size + i] * y[j]);
    }
    x[i] = -right / lu[i * size + i];
    y[i] = -left;
    total += (leftSize + Math.abs(left)) * (rightSize + Math.abs(right));
  }
  return total;
}

function swap(values: number[], i: number, j: number): void {
  const held = values[i];
  values[i] = values[j];
  values[j] = held;
}
