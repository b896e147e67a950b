import { chiSquaredQuantile } from "@shockwise/distributions";
import { dot, type Matrix, multiplyVector } from "@shockwise/linalg";
import { type Minimum, numericalGradient } from "@shockwise/optimize";
import {
  deltaMethod,
  lowestRun,
  minimizeTied,
  type Profile,
  type ProfileSolver,
  shapeFault,
  type Tie,
  traceProfile,
} from "@shockwise/optimize/internal";
import type { Deviance } from "./deviance";
import { alongRidge, type Curvature } from "./maximum";
import { indexScale } from "./structural";

const NEARBY_ERRORS = [-3, -2, -1, 1, 2, 3];
/** A curve is trusted up to this many times the distance at which it was measured. */
const FARTHEST_GUESS = 2.5;
/** In units of the largest effect that a constant variance could allow. */
const WIDE_GRID = [0, 0.2, 0.4, 0.6, 0.75, 0.9, 1, 1.1, 1.25, 2, 5, 20].flatMap((place) => [-place, place]);

/** The profile runs over gamma1 times the standard deviation of y2's OLS residual. */
const effectAt = (deviance: Deviance, x: Float64Array): number => x[deviance.at.effect] / indexScale(deviance, x);

function effectOfSize(deviance: Deviance, effect: number): Tie {
  const { at, design } = deviance;
  return {
    index: at.effect,
    value(x, slopes) {
      const value = effect * indexScale(deviance, x);
      slopes[at.control] = (value * x[at.control]) / (1 + x[at.control] ** 2);
      for (let j = at.alpha1; j < at.end; j++)
        slopes[j] = (value * design.variance.toOriginal.data[j - at.alpha1 + 1]) / 2;
      return value;
    },
  };
}

/** With a constant variance only gamma1 q + rho q counts. Up to two correlations give the same sum at another effect. */
function ridgeStarts(deviance: Deviance, x: Float64Array, effect: number): Float64Array[] {
  const { at } = deviance;
  const total = x[at.effect] + x[at.control];
  const centred = (effect * indexScale(deviance, x)) / Math.hypot(1, x[at.control]);
  const turn = Math.acos(Math.max(-1, Math.min(1, centred / Math.hypot(1, total))));
  const angles = [turn, -turn].map((angle) => angle - Math.atan2(1, total));
  return angles.filter((angle) => Math.cos(angle) > 0).map((angle) => alongRidge(deviance, x, Math.tan(angle)));
}

export interface EffectProfile extends Profile {
  /** The critical value, times what the sandwich adds to the effect's variance. */
  threshold: number;
}

/** The profile deviance of the effect. It stays near the estimate only if identification is strong and that suffices. */
export function profileEffect(
  deviance: Deviance,
  best: Minimum,
  { hessian, covariance }: Curvature,
  level: number,
  isStrong: boolean,
): EffectProfile {
  const { at } = deviance;
  const centre = { ...best, at: effectAt(deviance, best.x) };
  const stdErrorBy = (matrix?: Matrix): number =>
    deltaMethod((x) => [effectAt(deviance, x)], best.x, matrix).stdErrors[0];
  const stdError = stdErrorBy(covariance?.chosen);
  const threshold = chiSquaredQuantile(level, 1) * ((stdError / stdErrorBy(covariance?.classical)) ** 2 || 1);
  const from = (start: Float64Array, effect: number, gradientTolerance = 0.3): Minimum =>
    minimizeTied(deviance.objective, start, [effectOfSize(deviance, effect)], {
      hessian,
      gradientTolerance,
      maxStep: 2,
      maxIterations: 100,
    });

  const nearby = covariance ? NEARBY_ERRORS.map((count) => centre.at + count * stdError) : [];
  if (isStrong && covariance) {
    // To first order, the other parameters follow the effect by their regression on it.
    const slopes = numericalGradient((x) => effectAt(deviance, x), best.x);
    const path = multiplyVector(covariance.classical, slopes);
    const rate = 1 / dot(path, slopes);
    // The curvature grows with the rows, so this leaves about 0.001 of the deviance at any size.
    const tolerance = 0.04 * Math.sqrt(deviance.index.length);
    const ahead: ProfileSolver = (effect, known) => {
      const [step, before] = [effect - centre.at, known.at - centre.at];
      // What the first order left unexplained at the neighbour grows with the square of the distance.
      const growth = Math.abs(step) < FARTHEST_GUESS * Math.abs(before) ? (step / before) ** 2 : 1;
      const start = best.x.map((value, j) => {
        const bend = known.x[j] - value - before * rate * path[j];
        return value + step * rate * path[j] + growth * bend;
      });
      return from(start, effect, tolerance);
    };
    const profile = traceProfile(ahead, centre, nearby, threshold);
    if (!shapeFault(profile.intervals)) return { ...profile, threshold };
  }
  const everyValley: ProfileSolver = (effect, { x }) =>
    lowestRun([x, ...ridgeStarts(deviance, best.x, effect)].map((start) => from(start, effect)));
  const control = best.x[at.control];
  const reach = (Math.hypot(1, best.x[at.effect] + control) * Math.hypot(1, control)) / indexScale(deviance, best.x);
  const grid = [...nearby, ...WIDE_GRID.map((place) => place * Math.max(reach, Math.abs(centre.at)))];
  return { ...traceProfile(everyValley, centre, grid, threshold), threshold };
}
