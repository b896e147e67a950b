// Interpolation spares the probit and the smoothed score two or three special functions a row.
import { normalCdf, normalDensity, normalLogCdf } from "@shockwise/distributions";

const REACH = 8;
const CELLS_A_UNIT = 32;

/** Returns the weighted sum of a function over `indices`, and writes each derivative, unweighted, into `slopes`. */
export type SumWithSlopes = (indices: Float64Array, slopes: Float64Array, weights?: Float64Array) => number;

/** A function's value, slope and second derivative. */
type Exact = (index: number) => [number, number, number];

/** For each cell, the quintic that matches the function and its first two derivatives at both ends. */
function buildTable(exact: Exact): Float64Array {
  const knots = Array.from({ length: 2 * REACH * CELLS_A_UNIT + 1 }, (_, k) =>
    exact(k / CELLS_A_UNIT - REACH).map((derivative, order) => derivative / CELLS_A_UNIT ** order),
  );
  const cells = knots.slice(1).flatMap((right, k) => {
    const [value, first, second] = knots[k];
    const [a, b, c] = [right[0] - value - first - second / 2, right[1] - first - second, right[2] - second];
    return [value, first, second / 2, 10 * a - 4 * b + c / 2, 7 * b - 15 * a - c, 6 * a - 3 * b + c / 2];
  });
  return Float64Array.from(cells);
}

/** `beyond` gives the value and the slope outside the table. */
function interpolated(exact: Exact, beyond: (index: number) => readonly number[] = exact): SumWithSlopes {
  let table: Float64Array | undefined;
  return (indices, slopes, weights) => {
    table ??= buildTable(exact);
    const c = table;
    let sum = 0;
    for (let i = 0; i < indices.length; i++) {
      const place = (indices[i] + REACH) * CELLS_A_UNIT;
      const weight = weights ? weights[i] : 1;
      if (!(place >= 0 && place < 2 * REACH * CELLS_A_UNIT)) {
        const far = beyond(indices[i]);
        sum += weight * far[0];
        slopes[i] = far[1];
        continue;
      }
      const k = 6 * (place | 0);
      const t = place - (place | 0);
      sum += weight * (c[k] + t * (c[k + 1] + t * (c[k + 2] + t * (c[k + 3] + t * (c[k + 4] + t * c[k + 5])))));
      slopes[i] =
        CELLS_A_UNIT * (c[k + 1] + t * (2 * c[k + 2] + t * (3 * c[k + 3] + t * (4 * c[k + 4] + t * 5 * c[k + 5]))));
    }
    return sum;
  };
}

export const sumNormalLogCdf = interpolated((index) => {
  const value = normalLogCdf(index);
  // Far in the tail both the density and the probability underflow.
  const slope = index < -30 ? -index - 1 / index + 2 / index ** 3 : normalDensity(index) / Math.exp(value);
  return [value, slope, -slope * (slope + index)];
});

const [never, always] = [0, 1].map((value) => [value, 0]);

/** The integral of the fourth-order normal kernel. Phi itself would bias the smoothed score by up to a standard error. */
export const sumSmoothSteps = interpolated(
  (u) => {
    const half = normalDensity(u) / 2;
    return [normalCdf(u) + u * half, (3 - u * u) * half, u * (u * u - 5) * half];
  },
  (index) => (index < 0 ? never : always),
);
