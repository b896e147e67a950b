// ml-matrix's general routine has no iteration limit, and never returns on some small defective matrices.
import { norm } from "./magnitude.js";
import type { Matrix } from "./matrix.js";

type Root = readonly [real: number, imaginary: number];

const MAX_SWEEPS = 500;
const SWEEPS_PER_EXCEPTIONAL_SHIFT = 10;

/**
 * The eigenvalues of h, whose largest entry is about one, by Francis's double-shift QR.
 * Overwrites h. Null when the iteration does not converge.
 */
export function shiftedQr(h: Matrix): Root[] | null {
  const { rows: size, data } = h;
  const vector = new Float64Array(size);
  for (let k = 1; k < size - 1; k++) clearColumn(h, vector, k, size - k, 0, size - 1);

  const roots: Root[] = [];
  for (let last = size - 1, sweeps = 0; last >= 0; ) {
    let first = last;
    while (first > 0 && !splitsAt(h, first)) first--;
    if (last - first >= 2) {
      if (++sweeps > MAX_SWEEPS) return null;
      sweep(h, vector, first, last, sweeps % SWEEPS_PER_EXCEPTIONAL_SHIFT === 0);
      continue;
    }
    if (first === last) roots.push([data[last * size + last], 0]);
    else roots.push(...pairOfRoots(h, first));
    last = first - 1;
    sweeps = 0;
  }
  return roots;
}

/** Whether the entry left of diagonal i is rounding error, in which case it becomes zero. */
function splitsAt({ rows: size, data }: Matrix, i: number): boolean {
  const at = i * size + i;
  const neighbours = Math.abs(data[at]) + Math.abs(data[at - size - 1]);
  if (Math.abs(data[at - 1]) <= Number.EPSILON * Math.max(1, neighbours)) data[at - 1] = 0;
  return data[at - 1] === 0;
}

function pairOfRoots({ rows: size, data }: Matrix, i: number): Root[] {
  const at = i * size + i;
  const mean = (data[at] + data[at + size + 1]) / 2;
  const discriminant = ((data[at] - data[at + size + 1]) / 2) ** 2 + data[at + 1] * data[at + size];
  const spread = Math.sqrt(Math.abs(discriminant));
  return [spread, -spread].map((offset) => (discriminant < 0 ? [mean, offset] : [mean + offset, 0]));
}

/** One implicit step on rows and columns `first` to `last`, shifted by the eigenvalues of their last 2 x 2 block. */
function sweep(h: Matrix, vector: Float64Array, first: number, last: number, exceptional: boolean): void {
  const { rows: size, data } = h;
  const top = first * size + first;
  const end = last * size + last;
  // Shifts away from the usual ones break the cycles that permutation-like matrices fall into.
  const nudge = exceptional ? Math.abs(data[end - 1]) + Math.abs(data[end - size - 2]) : 0;
  const upperGap = data[top] - (exceptional ? data[end] : data[end - size - 1]) - 0.75 * nudge;
  const lowerGap = data[top] - data[end] - 0.75 * nudge;
  const coupling = exceptional ? -0.4375 * nudge * nudge : data[end - 1] * data[end - size];
  const below = data[top + size];
  vector[0] = upperGap * lowerGap - coupling + data[top + 1] * below;
  vector[1] = below * (upperGap + lowerGap + (data[top + size + 1] - data[top]));
  vector[2] = below * data[top + 2 * size + 1];
  reflectBothSides(h, vector, first, 3, first, last);
  for (let k = first + 1; k < last; k++) clearColumn(h, vector, k, Math.min(3, last - k + 1), first, last);
}

/** Folds `count` entries of column k - 1, from row k down, into the first of them. */
function clearColumn(h: Matrix, vector: Float64Array, k: number, count: number, first: number, last: number): void {
  const { rows: size, data } = h;
  for (let i = 0; i < count; i++) vector[i] = data[(k + i) * size + k - 1];
  data[k * size + k - 1] = reflectBothSides(h, vector, k, count, first, last);
  for (let i = 1; i < count; i++) data[(k + i) * size + k - 1] = 0;
}

/** Applies, at rows and columns k on, the reflection that takes v to its first axis. Returns its image there. */
function reflectBothSides(
  { rows: size, data }: Matrix,
  v: Float64Array,
  k: number,
  count: number,
  first: number,
  last: number,
): number {
  const image = (v[0] > 0 ? -1 : 1) * norm(v, 0, count, 1);
  if (image === 0) return 0;
  const head = v[0] - image;
  const weight = -head / image;
  for (let i = 1; i < count; i++) v[i] /= head;
  v[0] = 1;
  for (let j = k; j <= last; j++) reflectLine(data, k * size + j, size, v, count, weight);
  const lastRow = Math.min(last, k + count);
  for (let i = first; i <= lastRow; i++) reflectLine(data, i * size + k, 1, v, count, weight);
  return image;
}

function reflectLine(
  data: Float64Array,
  start: number,
  stride: number,
  v: Float64Array,
  count: number,
  weight: number,
): void {
  let share = 0;
  for (let i = 0; i < count; i++) share += v[i] * data[start + i * stride];
  share *= weight;
  for (let i = 0; i < count; i++) data[start + i * stride] -= share * v[i];
}
