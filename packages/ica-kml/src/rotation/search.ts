import { identity, type Matrix } from "@shockwise/linalg";
import { minimize } from "@shockwise/optimize";
import type { Contrast } from "./contrast";
import { angleCount, overAngles, rotate } from "./givens";

export interface Optimum {
  rotation: Matrix;
  value: number;
  converged: boolean;
}

export interface Search extends Optimum {
  /** The number of starts that ended at this optimum. */
  agreeing: number;
}

/** Enough to tell which mode is best. Only that one is then refined. */
export const roughTolerance = 1e-3;
const fineTolerance = 1e-6;
const sameValue = 1e-4;
/** In radians. Modes repeat every quarter turn, so a longer step would jump to another. */
const longestStep = 0.3;
/** In radians. A descent that comes this near a known minimum all but always ends there. */
const sameMode = 0.1;

function descend(contrast: Contrast, start: Matrix, gradientTolerance: number): Optimum {
  const angles = new Float64Array(angleCount(start.rows));
  const { x, value, converged } = minimize(overAngles(contrast, start), angles, {
    gradientTolerance,
    maxStep: longestStep,
  });
  return { rotation: rotate(start, x), value: Number.isFinite(value) ? value : Infinity, converged };
}

/** Whether two rotations give the same shocks to within `sameMode`, in some order and with some signs. */
function isNear({ rows: n, data: first }: Matrix, { data: second }: Matrix): boolean {
  for (let i = 0; i < n; i++) {
    let closest = 0;
    for (let j = 0; j < n; j++) {
      let cosine = 0;
      for (let k = 0; k < n; k++) cosine += first[i * n + k] * second[j * n + k];
      closest = Math.max(closest, Math.abs(cosine));
    }
    if (closest < Math.cos(sameMode)) return false;
  }
  return true;
}

/** Descends from each start in turn. The contrast is flat around the minima already found, so no descent repeats one. */
function distinctMinima(contrast: Contrast, starts: readonly Matrix[], tolerance: number): Optimum[] {
  const found: Optimum[] = [];
  const flattened: Contrast = (rotation, gradient) => {
    const known = found.find((optimum) => isNear(rotation, optimum.rotation));
    if (!known) return contrast(rotation, gradient);
    gradient?.data.fill(0);
    return known.value;
  };
  for (const start of starts) found.push(descend(flattened, start, tolerance));
  return found;
}

/** The best of the local minima that the starts lead to. `mergesModes` is quicker, and may miss a narrow one. */
export function searchRotations(
  contrast: Contrast,
  starts: readonly Matrix[],
  { tolerance = fineTolerance, mergesModes = false } = {},
): Search {
  const [first] = starts;
  if (first.rows === 1) return { rotation: first, value: contrast(first), converged: true, agreeing: starts.length };
  if (starts.length === 1) return { ...descend(contrast, first, tolerance), agreeing: 1 };
  const loose = Math.max(roughTolerance, tolerance);
  const rough = mergesModes
    ? distinctMinima(contrast, starts, loose)
    : starts.map((start) => descend(contrast, start, loose));
  const best = rough.reduce((leader, next) => (next.value < leader.value ? next : leader));
  const agreeing = rough.filter(({ value }) => value - best.value < sameValue).length;
  return { ...(tolerance < roughTolerance ? descend(contrast, best.rotation, tolerance) : best), agreeing };
}

/** For two shocks: the local minima of a scan. A quarter turn covers every rotation up to order and sign. */
export function scanStarts(contrast: Contrast, angles: number, quarterTurns = 1): Matrix[] {
  const origin = identity(2);
  const rotations = Array.from({ length: angles * quarterTurns }, (_, k) =>
    rotate(origin, [(Math.PI / 2) * (k / angles)]),
  );
  const values = rotations.map((rotation) => contrast(rotation));
  const dips = rotations.filter(
    (_, k) => values[k] <= Math.min(values.at(k - 1) ?? 0, values[(k + 1) % values.length]),
  );
  return dips.length > 0 ? dips : [origin];
}
