/** Adds `factor * value` to a running sum, lane by lane. */
export function multiplyAdd(sum: v128, factor: v128, value: v128): v128 {
  return f64x2.add(sum, f64x2.mul(factor, value));
}

export function sumLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

/** Adds `factor * value` to the two numbers at `address`. */
export function addInPlace(address: usize, factor: v128, value: v128): void {
  v128.store(address, multiplyAdd(v128.load(address), factor, value));
}
