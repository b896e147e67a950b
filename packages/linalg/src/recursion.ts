// The recursion y_t = A_1 y_(t-1) + ... + A_p y_(t-p) + d_t. `slopes` starts with the columns of A_1, ..., A_p.
import type { Matrix } from "./matrix.js";
import { TILE } from "./tiling.js";
import { roundUp, type Workspace, workspace } from "./workspace.js";

/** Lays the slopes down transposed, oldest lag first, and gives the index from which `room` numbers are free. */
function writeSlopes({ rows: n, cols, data }: Matrix, lags: number, room: number): [space: Workspace, free: number] {
  const stride = roundUp(n, TILE);
  const free = lags * n * stride;
  const space = workspace(free + room + TILE);
  const { heap } = space;
  if (stride > n) heap.fill(0, 0, free);
  for (let lag = 0; lag < lags; lag++) {
    for (let j = 0; j < n; j++) {
      const row = ((lags - 1 - lag) * n + j) * stride;
      for (let i = 0; i < n; i++) heap[row + i] = data[i * cols + lag * n + j];
    }
  }
  return [space, free];
}

/** In place. The first `lags` rows of `series` are the starting values, and each later one holds its d_t. */
export function runRecursion(slopes: Matrix, lags: number, series: Matrix): Matrix {
  const { rows, cols: n, data } = series;
  if (lags === 0 || rows <= lags) return series;
  const [space, at] = writeSlopes(slopes, lags, rows * n);
  space.write(at, data, 0, rows * n);
  space.kernels.recurse(space.address(0), lags * n, roundUp(n, TILE), space.address(at + lags * n), rows - lags, n);
  space.read(at, data, 0, rows * n);
  return series;
}

/** The paths from zero when d_0 is a column of `impulses` and no more follows, in the order [t, variable, column]. */
export function traceImpulses(slopes: Matrix, lags: number, impulses: Matrix, steps: number, out: Float64Array): void {
  const { rows: n, cols, data } = impulses;
  const length = (steps + 1) * n;
  const [space, at] = writeSlopes(slopes, lags, lags * n + length);
  const { heap, kernels } = space;
  const first = at + lags * n;
  for (let column = 0; column < cols; column++) {
    heap.fill(0, at, first + length);
    for (let i = 0; i < n; i++) heap[first + i] = data[i * cols + column];
    kernels.recurse(space.address(0), lags * n, roundUp(n, TILE), space.address(first + n), steps, n);
    for (let cell = 0; cell < length; cell++) out[cell * cols + column] = heap[first + cell];
  }
}
