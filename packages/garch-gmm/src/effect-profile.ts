import type { Minimum } from "@shockwise/optimize";
import { lowestRun, type Profile, type ProfileSolver, traceProfile } from "@shockwise/optimize/internal";

const STEPS_EACH_SIDE = 6;
const NEARBY_ERRORS = [-4.5, -3, -2, -1, 1, 2, 3, 4.5];
const MOST_RESTARTS = 3;

/** What the profile of the effect needs to know about a criterion. The effect is the tangent of an angle. */
export interface ProfileProblem {
  /** The largest angle that is tried. A set that reaches it is unbounded. */
  widest: number;
  /** Given the best fit so far: its angle and standard error, the critical value, and the restricted search. */
  around(best: Minimum): { angle: number; stdError: number; threshold: number; solve: ProfileSolver };
  /** An unrestricted search. */
  descend(start: Float64Array): Minimum;
}

/** Profiles the effect over every correlation of the errors. Where that finds a better fit, it starts again there. */
export function profileEffect(
  { widest, around, descend }: ProfileProblem,
  first: Minimum,
): { best: Minimum; profile: Profile; threshold: number } {
  const step = widest / STEPS_EACH_SIDE;
  const coarse = Array.from({ length: 2 * STEPS_EACH_SIDE + 1 }, (_, i) => widest * (i / STEPS_EACH_SIDE - 1));
  let best = first;
  for (let restarts = 0; ; restarts++) {
    const { angle, stdError, threshold, solve } = around(best);
    const spacing = Math.min(stdError || Infinity, step / 2.5);
    const nearby = NEARBY_ERRORS.map((count) => angle + count * spacing).filter((place) => Math.abs(place) < widest);
    const profile = traceProfile(solve, { ...best, at: angle }, [...coarse, ...nearby], threshold);
    const lowest = profile.points.reduce((a, b) => (b.value < a.value ? b : a));
    if (lowest.value > best.value - 1e-3) return { best, profile, threshold };
    if (restarts === MOST_RESTARTS) return { best: { ...best, converged: false }, profile, threshold };
    best = lowestRun([best, descend(lowest.x)]);
  }
}
