import { normalCdf, normalDensity } from "@shockwise/distributions";
import { dot, type Matrix } from "@shockwise/linalg";
import { type Minimum, minimize, type Objective } from "@shockwise/optimize";
import { lowestRun } from "@shockwise/optimize/internal";

/** Searches that start smoother than the target, and so pass over its small peaks. */
const PATHS = [[1], [2, 1], [6, 3, 1.5, 1]];

/** Beyond this many bandwidths a row counts in full or not at all. */
const SATURATED = 8;

/**
 * Horowitz's (1992) smoothed share of wrong predictions, where `signed` has each row times its outcome's sign. It
 * depends only on the direction of b, so a penalty holds the length at 1.
 */
export function smoothedLoss({ rows, cols, data }: Matrix, bandwidth: number): Objective {
  return (b, gradient) => {
    const squared = dot(b, b);
    const scale = 1 / (bandwidth * Math.sqrt(squared));
    let wrong = 0;
    gradient.fill(0);
    for (let i = 0; i < rows; i++) {
      let margin = 0;
      for (let j = 0; j < cols; j++) margin += data[i * cols + j] * b[j] * scale;
      if (margin < -SATURATED) wrong++;
      if (Math.abs(margin) > SATURATED) continue;
      wrong += normalCdf(-margin);
      const slope = (normalDensity(margin) * scale) / rows;
      for (let j = 0; j < cols; j++) gradient[j] -= slope * data[i * cols + j];
    }
    const radial = dot(gradient, b) / squared;
    for (let j = 0; j < cols; j++) gradient[j] += (0.2 * (squared - 1) - radial) * b[j];
    return wrong / rows + 0.05 * (squared - 1) ** 2;
  };
}

export function maximiseSmoothedScore(signed: Matrix, start: Float64Array, bandwidth: number): Minimum {
  const length = Math.sqrt(dot(start, start));
  const follow = ([widest, ...rest]: readonly number[], from: Float64Array): Minimum => {
    const gradientTolerance = rest.length > 0 ? 1e-3 : 1e-7;
    const run = minimize(smoothedLoss(signed, widest * bandwidth), from, { gradientTolerance, maxStep: 0.3 });
    return rest.length > 0 ? follow(rest, run.x) : run;
  };
  return lowestRun(
    PATHS.map((path) =>
      follow(
        path,
        start.map((value) => value / length),
      ),
    ),
  );
}
