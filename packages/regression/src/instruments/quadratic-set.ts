import type { ConfidenceSet } from "@shockwise/core";
import { eigenvalues, identity, joinColumns, type Matrix, scale, solve, zeros } from "@shockwise/linalg";

/** One piece of a confidence set. A missing end is unbounded. */
export type Interval = ConfidenceSet["intervals"][number];

/** The real b at which m0 + b m1 + b^2 m2 is singular, in ascending order. Null if they cannot be found. */
export function singularPoints([m0, m1, m2]: Matrix[]): number[] | null {
  const size = m0.rows;
  const lower = solve(m2, scale(joinColumns(m0, m1), -1));
  if (!lower) return null;
  const companion = zeros(2 * size, 2 * size);
  companion.data.set(joinColumns(zeros(size, size), identity(size)).data);
  companion.data.set(lower.data, lower.data.length);
  const { real, imaginary } = eigenvalues(companion);
  return real.some(Number.isNaN) ? null : [...real.filter((_, i) => imaginary[i] === 0).sort()];
}

/** The set where `holds`, given every point at which it can change. */
export function intervalsWhere(holds: (b: number) => boolean, edges: readonly number[]): Interval[] {
  const beyond = 1 + Math.max(0, ...edges.map(Math.abs));
  const points = [-2 * beyond, ...edges, 2 * beyond];
  const intervals: Interval[] = [];
  let open: Interval | undefined;
  for (let i = 0; i <= edges.length; i++) {
    const inside = holds((points[i] + points[i + 1]) / 2);
    if (inside && !open) {
      open = i > 0 ? { lower: points[i] } : {};
      intervals.push(open);
    } else if (!inside && open) {
      open.upper = points[i];
      open = undefined;
    }
  }
  return intervals;
}
