import { convolve } from "./convolve";
import { addInPlace, multiplyAdd, sumLanes } from "./lanes";
import { slope, storeWeights } from "./spline";

// A point's record, in bytes: six spline weights, one over its density, and its first node's offset in the grid.
const INVERSE_DENSITY: usize = 48;
const NODE: usize = 56;
const RECORD: usize = 64;

function scatter(nodes: usize, record: usize, mass: v128): void {
  addInPlace(nodes, mass, v128.load(record));
  addInPlace(nodes + 16, mass, v128.load(record, 16));
  addInPlace(nodes + 32, mass, v128.load(record, 32));
}

/**
 * Spreads each point's mass over its nodes. A load that straddles two recent stores stalls, so points that start at an
 * odd node go to a second grid, `shifted`, where their pairs line up too.
 */
function spread(records: usize, recordsEnd: usize, mass: usize, shifted: usize, nodes: usize, byInverse: bool): void {
  memory.fill(mass, 0, 8 * nodes);
  memory.fill(shifted, 0, 8 * nodes);
  const toShifted = (shifted - 8 - mass) / 8;
  for (let record = records; record < recordsEnd; record += RECORD) {
    const node = load<usize>(record, NODE);
    const weight = byInverse ? v128.load64_splat(record, INVERSE_DENSITY) : f64x2.splat(1);
    scatter(mass + node + (node & 8) * toShifted, record, weight);
  }
  for (let at: usize = 0; at < 8 * nodes; at += 16) addInPlace(mass + at + 8, f64x2.splat(1), v128.load(shifted + at));
}

function gather(nodes: usize, record: usize): f64 {
  const first = f64x2.mul(v128.load(nodes), v128.load(record));
  const second = multiplyAdd(first, v128.load(nodes, 16), v128.load(record, 16));
  return sumLanes(multiplyAdd(second, v128.load(nodes, 32), v128.load(record, 32)));
}

/** Fills the records, and replaces each point by its fraction of a cell. */
function locate(points: usize, count: usize, cellsPerUnit: f64, firstCell: i32, records: usize): void {
  for (const end = points + 8 * count; points < end; points += 8) {
    const position = load<f64>(points) * cellsPerUnit;
    // The scalar floor waits on the register that it overwrites, which would chain each point to the one before.
    const cell = f64x2.extract_lane(f64x2.floor(f64x2.splat(position)), 0);
    // Adding 1.5 * 2^52 leaves an integer in the low bits, without the range checks of a conversion.
    store<i32>(records, 8 * (i32(reinterpret<i64>(cell + 6755399441055744.0)) - firstCell), NODE);
    store<f64>(points, position - cell);
    storeWeights(records, position - cell);
    records += RECORD;
  }
}

/** The sum of the logs of the densities, with a log taken only when their product nears overflow. */
function sumLogs(density: usize, records: usize, recordsEnd: usize): f64 {
  let total: f64 = 0;
  let product: f64 = 1;
  for (let record = records; record < recordsEnd; record += RECORD) {
    // A point's own kernel makes this at least about one, so the product cannot underflow.
    const value = gather(density + load<usize>(record, NODE), record);
    store<f64>(record, 1 / value, INVERSE_DENSITY);
    product *= value;
    if (product > 1e280) {
      total += Math.log(product);
      product = 1;
    }
  }
  return total + Math.log(product);
}

/**
 * sum_t log sum_s K(x_t - x_s) on a grid of `nodes` nodes, a multiple of eight. With `withGradient`, the points are
 * replaced by its derivatives. `work` holds 8 count + 3 nodes + 2 radius + 8 numbers.
 */
export function binnedLogDensity(
  points: usize,
  count: usize,
  cellsPerUnit: f64,
  firstCell: i32,
  nodes: usize,
  taps: usize,
  radius: usize,
  work: usize,
  withGradient: bool,
): f64 {
  const recordsEnd = work + RECORD * count;
  const density = recordsEnd;
  const influence = density + 8 * nodes;
  const mass = influence + 8 * (nodes + radius);
  memory.fill(mass - 8 * radius, 0, 8 * (nodes + 2 * radius + 8));

  locate(points, count, cellsPerUnit, firstCell, work);
  spread(work, recordsEnd, mass, influence, nodes, false);
  convolve(mass, nodes, taps, radius, density);
  const total = sumLogs(density, work, recordsEnd);
  if (!withGradient) return total;

  // As a kernel centre, a point moves every other log density, each in proportion to one over that density.
  spread(work, recordsEnd, mass, influence, nodes, true);
  convolve(mass, nodes, taps, radius, influence);
  for (let record = work; record < recordsEnd; record += RECORD) {
    const own = density + load<usize>(record, NODE);
    const others = influence + load<usize>(record, NODE);
    const inverse = v128.load64_splat(record, INVERSE_DENSITY);
    const first = multiplyAdd(v128.load(others), inverse, v128.load(own));
    const second = multiplyAdd(v128.load(others, 16), inverse, v128.load(own, 16));
    const third = multiplyAdd(v128.load(others, 32), inverse, v128.load(own, 32));
    store<f64>(points, cellsPerUnit * slope(load<f64>(points), first, second, third));
    points += 8;
  }
  return total;
}
