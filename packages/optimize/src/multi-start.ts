import { minimize } from "./minimize.js";
import type { MinimizeOptions, Minimum, Objective } from "./types.js";

/**
 * Minimises from each start. `minima` follows the order of the starts, and `best` has the lowest finite value. A
 * converged run is preferred only among values equal but for rounding, so check `best.converged`. `agreeing` counts the
 * runs that ended at the best value, and is 0 if none was finite.
 */
export function multiStart(
  objective: Objective,
  starts: Iterable<ArrayLike<number>>,
  options: MinimizeOptions = {},
): { best: Minimum; minima: Minimum[]; agreeing: number } {
  const minima = Array.from(starts, (start) => minimize(objective, start, options));
  if (minima.length === 0) throw new RangeError("multiStart needs at least one start.");
  const ranked = minima.filter((run) => Number.isFinite(run.value)).sort((a, b) => a.value - b.value);
  if (ranked.length === 0) return { best: minima[0], minima, agreeing: 0 };

  const lowest = ranked[0].value;
  const best = ranked.find((run) => run.converged && run.value <= lowest + 1e-10 + 1e-12 * Math.abs(lowest));
  const agreeing = ranked.filter((run) => run.value <= lowest + 1e-6 + 1e-9 * Math.abs(lowest)).length;
  return { best: best ?? ranked[0], minima, agreeing };
}
