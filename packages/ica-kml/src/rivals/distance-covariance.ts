import { InputError } from "@shockwise/core";
import { type Matrix, multiply, outerProduct, scale, zeros } from "@shockwise/linalg";
import { distanceCovariance } from "@shockwise/linalg/internal";
import type { Contrast } from "../rotation/contrast";

/** Each evaluation visits every pair of rows. */
const mostRows = 20_000;

/** The distance covariance of each shock with all the others, summed and times `magnification`. */
export function distanceCovarianceContrast(white: Matrix, magnification = 1, rounding = 1e-4): Contrast {
  const { rows: n, cols: length } = white;
  if (length > mostRows) {
    const problem = `Distance covariance takes at most ${mostRows} rows, and the sample has ${length}.`;
    throw new InputError(problem, "Use fewer rows, or the kml scheme.", { option: "identify.scheme" });
  }
  const [shocks, scores] = [zeros(n, length), zeros(n, length)];
  return (rotation, gradient) => {
    const total = distanceCovariance(multiply(rotation, white, shocks), rounding, gradient && scores);
    if (gradient) scale(outerProduct(scores, white, gradient), magnification, gradient);
    return magnification * total;
  };
}
