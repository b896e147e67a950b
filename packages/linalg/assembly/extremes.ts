import { sumLanes } from "./lanes";

/** Stores the lowest and the highest of one or more values at `out`. False when any value is not finite. */
export function findExtremes(values: usize, count: usize, out: usize): bool {
  // Starting from the last value covers the one that an odd count leaves without a partner.
  const last = values + 8 * (count - 1);
  let lowest = v128.load64_splat(last);
  let highest = lowest;
  let zeroIfFinite = f64x2.sub(lowest, lowest);
  for (; values < last; values += 16) {
    const pair = v128.load(values);
    lowest = f64x2.pmin(lowest, pair);
    highest = f64x2.pmax(highest, pair);
    zeroIfFinite = f64x2.add(zeroIfFinite, f64x2.sub(pair, pair));
  }
  store<f64>(out, min(f64x2.extract_lane(lowest, 0), f64x2.extract_lane(lowest, 1)));
  store<f64>(out, max(f64x2.extract_lane(highest, 0), f64x2.extract_lane(highest, 1)), 8);
  return sumLanes(zeroIfFinite) === 0;
}
