import { dot, type Matrix } from "@shockwise/linalg";
import { type Minimum, minimize, type Objective } from "@shockwise/optimize";
import { lowestRun } from "@shockwise/optimize/internal";
import { addMultiple, columnsOf, sumOfProducts } from "../columns";
import { sumSmoothSteps } from "../normal-sums";

/** Searches that start smoother than the target, and so pass over its small peaks. */
const PATHS = [[1], [2, 1], [6, 3, 1.5, 1]];

/**
 * Horowitz's (1992) smoothed share of wrong predictions, where `signed` has each row times its outcome's sign. It
 * depends only on the direction of b, so a penalty holds the length at 1.
 */
export function smoothedLoss(signed: Matrix, bandwidth: number): Objective {
  const { rows, cols } = signed;
  const columns = columnsOf(signed);
  const [shortfalls, slopes] = [new Float64Array(rows), new Float64Array(rows)];
  return (b, gradient) => {
    const squared = dot(b, b);
    const scale = -1 / (bandwidth * Math.sqrt(squared));
    shortfalls.fill(0);
    for (let j = 0; j < cols; j++) addMultiple(shortfalls, scale * b[j], columns[j]);
    const wrong = sumSmoothSteps(shortfalls, slopes);
    for (let j = 0; j < cols; j++) gradient[j] = (scale * sumOfProducts(slopes, columns[j])) / rows;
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
