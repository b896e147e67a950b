import { select } from "./select.js";

const MAX_BUCKETS = 2048;
const RANGE_SAMPLES = 32;
const SKIPPED = -1;

/** Working memory. Nothing in it carries over from one call to the next. */
interface Scratch {
  /** The bucket of each value. */
  bucketOf: Uint16Array;
  /** How many values lie in earlier buckets. */
  starts: Int32Array;
  /** Where each bucket's next value goes in `gathered`, or SKIPPED. */
  cursors: Int32Array;
  /** The values of the needed buckets, each bucket where sorting would put it. */
  gathered: Float64Array;
}

let kept: Scratch | undefined;

function scratchFor(length: number): Scratch {
  if (kept && kept.gathered.length >= length) return kept;
  const scratch = {
    bucketOf: new Uint16Array(length),
    starts: new Int32Array(MAX_BUCKETS + 1),
    cursors: new Int32Array(MAX_BUCKETS),
    gathered: new Float64Array(length),
  };
  if (length <= 2 ** 20) kept = scratch;
  return scratch;
}

/**
 * Exact sample quantiles, as R's type 7, in linear time: a histogram finds the few buckets that hold the needed order
 * statistics, and only those are searched. Leaves `values` unchanged. All are NaN if it is empty or holds a NaN.
 */
export function quantiles(
  values: Float64Array,
  probabilities: readonly number[],
  out: Float64Array = new Float64Array(probabilities.length),
): Float64Array {
  if (out.length < probabilities.length) throw new RangeError("The output needs room for every probability.");
  for (const p of probabilities) {
    if (!(p >= 0 && p <= 1)) throw new RangeError(`A probability must lie between 0 and 1, not ${p}.`);
  }
  const last = values.length - 1;
  const scratch = scratchFor(values.length);
  const buckets = Math.min(MAX_BUCKETS, 1 + (values.length >> 2));
  if (last < 0 || !fillHistogram(values, buckets, scratch)) return out.fill(NaN, 0, probabilities.length);

  const { starts, cursors } = scratch;
  cursors.fill(SKIPPED, 0, buckets);
  for (const p of probabilities) {
    for (let rank = Math.floor(last * p); rank <= Math.ceil(last * p); rank++) {
      const bucket = bucketHolding(rank, starts, buckets);
      cursors[bucket] = starts[bucket];
    }
  }
  gather(values, scratch);

  for (let k = 0; k < probabilities.length; k++) {
    const position = last * probabilities[k];
    const weight = position - Math.floor(position);
    const below = orderStatistic(Math.floor(position), buckets, scratch);
    const above = orderStatistic(Math.ceil(position), buckets, scratch);
    out[k] = below === above ? below : (1 - weight) * below + weight * above;
  }
  return out;
}

/** Fills `bucketOf` and `starts`, or returns false on meeting a NaN. */
function fillHistogram(values: Float64Array, buckets: number, { bucketOf, starts }: Scratch): boolean {
  // Any range gives the exact answer, since the end buckets take what lies beyond. A sample's range saves a pass and
  // seldom includes an outlier.
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0, stride = Math.ceil(values.length / RANGE_SAMPLES); i < values.length; i += stride) {
    const value = values[i];
    if (value < low && value > -Infinity) low = value;
    if (value > high && value < Infinity) high = value;
  }
  const origin = low - (high - low) / 4;
  const scale = buckets / (1.5 * (high - low));
  const usable = Number.isFinite(origin) && scale > 0 && scale < Infinity;
  const shift = usable ? origin : 0;
  const stretch = usable ? scale : 1;

  const top = buckets - 1;
  starts.fill(0, 0, buckets + 1);
  for (let i = 0; i < values.length; i++) {
    const place = (values[i] - shift) * stretch;
    let bucket = 0;
    if (place >= 0) bucket = place < top ? place | 0 : top;
    else if (Number.isNaN(place)) return false;
    bucketOf[i] = bucket;
    starts[bucket + 1]++;
  }
  for (let bucket = 1; bucket <= buckets; bucket++) starts[bucket] += starts[bucket - 1];
  return true;
}

function bucketHolding(rank: number, starts: Int32Array, buckets: number): number {
  let low = 0;
  let high = buckets;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (starts[middle] <= rank) low = middle;
    else high = middle;
  }
  return low;
}

function gather(values: Float64Array, { bucketOf, cursors, gathered }: Scratch): void {
  for (let i = 0; i < values.length; i++) {
    const bucket = bucketOf[i];
    if (cursors[bucket] !== SKIPPED) gathered[cursors[bucket]++] = values[i];
  }
}

function orderStatistic(rank: number, buckets: number, { starts, gathered }: Scratch): number {
  const bucket = bucketHolding(rank, starts, buckets);
  return select(gathered, starts[bucket], starts[bucket + 1] - 1, rank);
}
