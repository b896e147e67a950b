// Herbst and Johannsen (2024). The error at horizon h holds the shock of t + j times the response at h - j, and taking
// out the controls mixes that same shock into the regressor of t, by the entry P(t, t + j) of their hat matrix. So the
// bias at h is minus the sum over j of the mean of P(t, t + j) times the response at h - j.
import { dot, selectRows } from "@shockwise/linalg";
import { type Design, rowsInState } from "./design";

/** For one state: the share of the response at h - j that the estimate at h lacks. */
export type Shortfall = (h: number, j: number) => number;

/** The inner product of two stretches of one array. Two sums let the processor overlap their additions. */
function productOf(values: Float64Array, first: number, second: number, length: number): number {
  let even = 0;
  let odd = 0;
  let k = 0;
  for (; k + 1 < length; k += 2) {
    even += values[first + k] * values[second + k];
    odd += values[first + k + 1] * values[second + k + 1];
  }
  return even + odd + (k < length ? values[first + k] * values[second + k] : 0);
}

/** P(t, t + j) summed over the rows of horizon 0 at a state's weights, for each j. */
function overlaps(
  { rows: [rows], controls }: Design,
  horizon: number,
  weights: (Float64Array | undefined)[],
): Float64Array[] {
  const sums = weights.map(() => new Float64Array(horizon + 1));
  const { data, cols } = selectRows(controls, rows);
  for (let a = 0; a < rows.length; a++) {
    for (let b = a + 1; b < rows.length && rows[b] - rows[a] <= horizon; b++) {
      const entry = productOf(data, a * cols, b * cols, cols);
      for (let s = 0; s < sums.length; s++) sums[s][rows[b] - rows[a]] += entry * (weights[s]?.[rows[a]] ?? 1);
    }
  }
  return sums;
}

/** One for each state, or just one. */
export function shortfalls(design: Design): Shortfall[] {
  const weights = design.states?.weights.map(({ values }) => values) ?? [undefined];
  return overlaps(design, design.rows.length - 1, weights).map((sums, s) => {
    const counts = design.rows.map((rows) => rowsInState(rows, weights[s]));
    return (h, j) => sums[j] / counts[h];
  });
}

/** What the overlap of a horizon's errors does to an estimate of their variance. */
export interface Overlap {
  /** For each state, what the variance must be multiplied by. */
  factors: number[];
  /** How many rows it takes to tell as much about the variance as one independent row does. */
  rowsPerDegree: number;
}

/**
 * Persistent controls fit more of overlapping errors than the one row each that HC1 allows for: a further share of
 * twice the sum over j of the mean of P(t, t + j) times the errors' autocorrelation at j.
 */
export function overlapOf(
  residuals: Float64Array,
  rows: Int32Array,
  h: number,
  corrections: readonly Shortfall[],
): Overlap {
  const total = dot(residuals, residuals);
  if (total === 0 || corrections.length === 0) return { factors: [1], rowsPerDegree: 1 };
  const byDate = new Float64Array(rows[rows.length - 1] - rows[0] + 1);
  for (let i = 0; i < rows.length; i++) byDate[rows[i] - rows[0]] = residuals[i];
  const shares = corrections.map(() => 0);
  let rowsPerDegree = 1;
  for (let j = 1; j <= h; j++) {
    const sum = productOf(byDate, 0, j, byDate.length - j);
    rowsPerDegree += 2 * (sum / total) ** 2;
    for (let s = 0; s < shares.length; s++) shares[s] += (2 * corrections[s](h, j) * sum) / total;
  }
  return { factors: shares.map((share) => 1 + Math.max(0, share)), rowsPerDegree };
}
