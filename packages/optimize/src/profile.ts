import { findRoot } from "./find-root.js";

/** The least value of an objective, and where it lies, with one quantity held `at` a value. */
export interface ProfilePoint {
  at: number;
  value: number;
  x: Float64Array;
}

export interface Profile {
  /** In ascending order of `at`. */
  points: ProfilePoint[];
  /** Where the profile rises by no more than the threshold. An end is left out where it reaches the grid's end. */
  intervals: { lower?: number; upper?: number }[];
}

/** Minimises with the quantity held at a value, starting from a solved neighbour. */
export type ProfileSolver = (at: number, neighbour: ProfilePoint) => { value: number; x: Float64Array };

/** A crossing is accepted within about this many standard errors. */
const CLOSE_ENOUGH = 1e-3;

/** Walks away from the centre, then back wherever an outer point has found a lower valley. */
function walk(solve: ProfileSolver, centre: ProfilePoint, places: readonly number[]): ProfilePoint[] {
  const points: ProfilePoint[] = [];
  for (const at of places) points.push({ ...solve(at, points.at(-1) ?? centre), at });
  for (let i = points.length - 2; i >= 0; i--) {
    if (points[i].value <= points[i + 1].value + 1e-2) continue;
    const { at } = points[i];
    const again = solve(at, points[i + 1]);
    if (!(again.value >= points[i].value)) points[i] = { ...again, at };
  }
  return points;
}

/**
 * Traces a profile over a grid from the overall minimum, and finds where it crosses `threshold` above that minimum.
 * A piece that lies wholly between two grid points is missed.
 */
export function traceProfile(
  solve: ProfileSolver,
  centre: ProfilePoint,
  grid: readonly number[],
  threshold: number,
): Profile {
  const places = [...new Set(grid)].sort((a, b) => a - b);
  const below = places.filter((at) => at < centre.at).reverse();
  const above = places.filter((at) => at > centre.at);
  const points = [...walk(solve, centre, below).reverse(), centre, ...walk(solve, centre, above)];

  // The root of the rise is nearly linear near a minimum. A point that could not be evaluated counts as outside.
  const excess = (value: number): number =>
    Number.isFinite(value) ? Math.sqrt(Math.max(0, value - centre.value)) - Math.sqrt(threshold) : 1;
  const crossing = (left: ProfilePoint, right: ProfilePoint): number => {
    let inside = excess(left.value) <= 0 ? left : right;
    const excessAt = (at: number): number => {
      if (at === left.at || at === right.at) return excess((at === left.at ? left : right).value);
      const point = { ...solve(at, inside), at };
      if (excess(point.value) <= 0) inside = point;
      return Math.abs(excess(point.value)) < CLOSE_ENOUGH ? 0 : excess(point.value);
    };
    return findRoot(excessAt, left.at, right.at, 1e-4 * (right.at - left.at));
  };

  const isInside = points.map(({ value }) => excess(value) <= 0);
  const intervals: Profile["intervals"] = isInside[0] ? [{}] : [];
  for (let i = 1; i < points.length; i++) {
    if (isInside[i] === isInside[i - 1]) continue;
    const at = crossing(points[i - 1], points[i]);
    if (isInside[i]) intervals.push({ lower: at });
    else intervals[intervals.length - 1].upper = at;
  }
  return { points: points.map(({ at, value, x }) => ({ at, value, x })), intervals };
}

/** What keeps a set from being one bounded interval, if anything. */
export function shapeFault(intervals: Profile["intervals"]): "unbounded" | "in pieces" | undefined {
  if (intervals.some(({ lower, upper }) => lower === undefined || upper === undefined)) return "unbounded";
  return intervals.length > 1 ? "in pieces" : undefined;
}
