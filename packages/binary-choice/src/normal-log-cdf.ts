import { normalDensity, normalLogCdf } from "@shockwise/distributions";

const REACH = 8;
const CELLS_A_UNIT = 32;

let table: Float64Array | undefined;

function exactly(index: number, slopes: Float64Array, i: number): number {
  const value = normalLogCdf(index);
  // Far in the tail both the density and the probability underflow.
  slopes[i] = index < -30 ? -index - 1 / index + 2 / index ** 3 : normalDensity(index) / Math.exp(value);
  return value;
}

/** For each cell, the quintic that matches log Phi and its first two derivatives at both ends. */
function buildTable(): Float64Array {
  const slope = new Float64Array(1);
  const knots = Array.from({ length: 2 * REACH * CELLS_A_UNIT + 1 }, (_, k) => {
    const index = k / CELLS_A_UNIT - REACH;
    const value = exactly(index, slope, 0);
    return [value, slope[0] / CELLS_A_UNIT, (-slope[0] * (slope[0] + index)) / CELLS_A_UNIT ** 2];
  });
  const cells = knots.slice(1).flatMap((right, k) => {
    const [value, first, second] = knots[k];
    const [a, b, c] = [right[0] - value - first - second / 2, right[1] - first - second, right[2] - second];
    return [value, first, second / 2, 10 * a - 4 * b + c / 2, 7 * b - 15 * a - c, 6 * a - 3 * b + c / 2];
  });
  return Float64Array.from(cells);
}

/** log Phi, with its derivative written into `slopes[i]`. Interpolation spares the probit three special functions a row. */
export function normalLogCdfWithSlope(index: number, slopes: Float64Array, i: number): number {
  const place = (index + REACH) * CELLS_A_UNIT;
  if (!(place >= 0 && place < 2 * REACH * CELLS_A_UNIT)) return exactly(index, slopes, i);
  table ??= buildTable();
  const c = table;
  const k = 6 * (place | 0);
  const t = place - (place | 0);
  slopes[i] =
    CELLS_A_UNIT * (c[k + 1] + t * (2 * c[k + 2] + t * (3 * c[k + 3] + t * (4 * c[k + 4] + t * 5 * c[k + 5]))));
  return c[k] + t * (c[k + 1] + t * (c[k + 2] + t * (c[k + 3] + t * (c[k + 4] + t * c[k + 5]))));
}
