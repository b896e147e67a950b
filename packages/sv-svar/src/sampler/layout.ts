import type { Matrix } from "@shockwise/linalg";
import { observationsOf } from "@shockwise/structural";
import type { Model, State } from "../model";

// A kept draw has a row for each shock: its equation, then these numbers, then its path. The shock is sized so that its
// log variance averages zero over the fitted dates, which the data know far better than the process's own mean.
export const slots = { omega: 0, rho: 1, df: 2, longRunLevel: 3, lastLevel: 4, logOrdinate: 5 } as const;
const slotCount = Object.keys(slots).length;

// Paths would be most of the memory, so a double holds four log variances, each between -16 and 16 to within 0.002.
const perNumber = 4;
const levels = 2 ** 13;
const resolution = 32 / levels;

/** The length of a shock's row without its path. */
export const parameterWidth = ({ data }: Model): number => data.cols + slotCount;

export const drawWidth = (model: Model): number =>
  model.size * (parameterWidth(model) + Math.ceil(model.data.rows / perNumber));

/** A view of a draw, with or without its paths. */
export const rowsOf = ({ size }: Model, draw: Float64Array): Matrix => ({
  rows: size,
  cols: draw.length / size,
  data: draw,
});

export function slotOf({ data }: Model, rows: Matrix, shock: number, name: keyof typeof slots): number {
  return rows.data[shock * rows.cols + data.cols + slots[name]];
}

export function logVarianceOf(model: Model, rows: Matrix, shock: number, t: number): number {
  const packed = rows.data[shock * rows.cols + parameterWidth(model) + Math.floor(t / perNumber)];
  return ((Math.floor(packed / levels ** (t % perNumber)) % levels) - levels / 2) * resolution;
}

function packPath(path: Float64Array, average: number, out: Float64Array, first: number): void {
  for (let start = 0, cell = first; start < path.length; start += perNumber, cell++) {
    let packed = 0;
    for (let t = Math.min(start + perNumber, path.length) - 1; t >= start; t--) {
      const level = (path[t] - average) / resolution + (levels + 1) / 2;
      packed = packed * levels + (level > 0 ? (level < levels ? level | 0 : levels - 1) : 0);
    }
    out[cell] = packed;
  }
}

/** Writes a state as a draw, whose constants are for regressors that are not centred. */
export function writeDraw(model: Model, { rows, volatilities }: State, draw: Float64Array): void {
  const { size, centring, skipped = [] } = model;
  for (const [n, { level, omega, rho, df, logVariances, logOrdinate }] of volatilities.entries()) {
    let sum = 0;
    for (let t = 0; t < logVariances.length; t++) sum += logVariances[t];
    for (const t of skipped) sum -= logVariances[t];
    const average = sum / observationsOf(model);
    const [first, factor] = [(n * draw.length) / size, Math.exp(-(level + average) / 2)];
    for (let j = 0; j < rows.cols; j++) draw[first + j] = factor * rows.data[n * rows.cols + j];
    for (let j = 0; centring && j < centring.means.length; j++)
      draw[first + centring.constant] -= centring.means[j] * draw[first + j];
    draw.set(
      [omega, rho, df, -average, logVariances[logVariances.length - 1] - average, logOrdinate],
      first + rows.cols,
    );
    packPath(logVariances, average, draw, first + parameterWidth(model));
  }
}
