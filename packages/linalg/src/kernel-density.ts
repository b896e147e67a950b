import { CELLS_PER_BANDWIDTH, RADIUS, SPLINE_NODES, TAPS } from "./gaussian-taps.js";
import { requireLength } from "./shape.js";
import { roundUp, workspace } from "./workspace.js";

/** Points more than this many cells apart do not see each other. */
const REACH = RADIUS + SPLINE_NODES;
/** Beyond this many cells from zero, a position loses digits of its fraction. */
const FARTHEST_CELL = 2 ** 24;
/** A grid with more cells than this allows is mostly empty, and sorting the points costs less than sweeping it. */
const SPARE_CELLS = 1024;
const CELLS_PER_POINT = 8;

/**
 * sum_t log f(x_t), where f is the Gaussian kernel density estimate of the same points, each point's own kernel
 * included. `gradient` receives the derivative with respect to each point, as evaluation point and as kernel centre.
 *
 * The sums are binned, in linear time. The value is smooth in the points, and the gradient is exactly its own.
 * Both are NaN when a point is not finite, or the bandwidth is not positive and finite.
 */
export function kernelLogDensity(points: Float64Array, bandwidth: number, gradient?: Float64Array): number {
  const count = points.length;
  if (gradient) requireLength("kernelLogDensity", "gradient", gradient, count);
  if (count === 0) return 0;

  const space = workspace(count + 2);
  space.write(0, points, 0, count);
  const finite = space.kernels.findExtremes(space.address(0), count, space.address(count));
  const cellsPerUnit = CELLS_PER_BANDWIDTH / bandwidth;
  if (!(finite && cellsPerUnit > 0 && Number.isFinite(cellsPerUnit))) {
    gradient?.fill(Number.NaN);
    return Number.NaN;
  }

  const first = space.heap[count] * cellsPerUnit;
  const last = space.heap[count + 1] * cellsPerUnit;
  const compact = last - first < SPARE_CELLS + CELLS_PER_POINT * count && Math.abs(first) < FARTHEST_CELL;
  const sum = compact
    ? sumOnGrid(points, cellsPerUnit, first, last, gradient)
    : sumByCluster(points, cellsPerUnit, gradient);
  return sum - logNormaliser(count, bandwidth);
}

export function logNormaliser(count: number, bandwidth: number): number {
  return count * Math.log(count * bandwidth * Math.sqrt(2 * Math.PI));
}

/**
 * sum_t log sum_s exp(-z_ts^2 / 2), for the points at `heap[at]`, whose positions on the grid run from `first` to
 * `last`. Their derivatives may replace them. What lies before them in the workspace is kept.
 */
export function sumInWorkspace(
  at: number,
  count: number,
  cellsPerUnit: number,
  first: number,
  last: number,
  withGradient: boolean,
): number {
  const firstCell = Math.floor(first);
  const nodes = roundUp(Math.floor(last) - firstCell + SPLINE_NODES, 8);
  const work = roundUp(at + count + TAPS.length, 8);
  const space = workspace(work + 8 * count + 3 * nodes + 2 * RADIUS + 8);
  space.write(at + count, TAPS, 0, TAPS.length);
  return space.kernels.binnedLogDensity(
    space.address(at),
    count,
    cellsPerUnit,
    firstCell,
    nodes,
    space.address(at + count),
    RADIUS,
    space.address(work),
    withGradient,
  );
}

function sumOnGrid(
  points: Float64Array,
  cellsPerUnit: number,
  first: number,
  last: number,
  gradient?: Float64Array,
): number {
  const count = points.length;
  const space = workspace(count);
  space.write(0, points, 0, count);
  const sum = sumInWorkspace(0, count, cellsPerUnit, first, last, gradient !== undefined);
  if (gradient) space.read(0, gradient, 0, count);
  return sum;
}

/** The same sum with a grid for each run of neighbours, so that the space between outliers costs nothing. */
function sumByCluster(points: Float64Array, cellsPerUnit: number, gradient?: Float64Array): number {
  const order = Uint32Array.from(points.keys()).sort((s, t) => points[s] - points[t]);
  const sorted = Float64Array.from(order, (t) => points[t]);
  let sum = 0;
  for (let start = 0, end = 1; start < sorted.length; start = end++) {
    while (end < sorted.length && (sorted[end] - sorted[end - 1]) * cellsPerUnit <= REACH) end++;
    const cluster = sorted.subarray(start, end);
    const origin = cluster[0];
    // Moving by whole cells keeps the grid anchored at zero, so the value does not jump when a cluster splits.
    const first = (origin * cellsPerUnit) % 1 || 0;
    for (let i = 0; i < cluster.length; i++) cluster[i] = first + (cluster[i] - origin) * cellsPerUnit;
    sum += sumOnGrid(cluster, 1, first, cluster[cluster.length - 1], gradient && cluster);
  }
  if (gradient) for (let i = 0; i < order.length; i++) gradient[order[i]] = sorted[i] * cellsPerUnit;
  return sum;
}
