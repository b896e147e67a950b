import { addInPlace, multiplyAdd, sumLanes } from "./lanes";

// Both kernels run over the pairs k < t, two k at a time. `series` is count x stride, and its first row is the one
// along which distance is measured; the rest together give the distance across.

function gapAt(row: usize, t: usize, k: usize): v128 {
  return f64x2.sub(v128.load64_splat(row + 8 * t), v128.load(row + 8 * k));
}

function acrossAt(series: usize, count: usize, stride: usize, t: usize, k: usize, rounding: v128): v128 {
  let squares = rounding;
  for (let i: usize = 1; i < count; i++) {
    const gap = gapAt(series + 8 * i * stride, t, k);
    squares = multiplyAdd(squares, gap, gap);
  }
  return f64x2.sqrt(squares);
}

/** 1 in each lane whose k is below t. */
function lanesBelow(t: usize, k: usize): v128 {
  return f64x2.replace_lane(f64x2.splat(1), 1, k + 1 < t ? 1 : 0);
}

/** Adds each point's distances to `along` and `across`, and returns the sum of their products over the pairs. */
export function sumDistances(
  series: usize,
  count: usize,
  stride: usize,
  length: usize,
  rounding: f64,
  along: usize,
  across: usize,
): f64 {
  const floor = f64x2.splat(rounding);
  let products = f64x2.splat(0);
  for (let t: usize = 1; t < length; t++) {
    let ownAlong = f64x2.splat(0);
    let ownAcross = f64x2.splat(0);
    for (let k: usize = 0; k < t; k += 2) {
      const used = lanesBelow(t, k);
      const gap = gapAt(series, t, k);
      const a = f64x2.mul(used, f64x2.sqrt(multiplyAdd(floor, gap, gap)));
      const b = acrossAt(series, count, stride, t, k, floor);
      products = multiplyAdd(products, a, b);
      ownAlong = f64x2.add(ownAlong, a);
      ownAcross = multiplyAdd(ownAcross, used, b);
      addInPlace(along + 8 * k, used, a);
      addInPlace(across + 8 * k, used, b);
    }
    store<f64>(along + 8 * t, load<f64>(along + 8 * t) + sumLanes(ownAlong));
    store<f64>(across + 8 * t, load<f64>(across + 8 * t) + sumLanes(ownAcross));
  }
  return sumLanes(products);
}

/**
 * Adds to `slopes` the derivative, as the first row turns toward the others, of the sum over pairs of
 * a b + a (u[t] + u[k]) + b (v[t] + v[k]), where a and b are the distances along and across.
 */
export function distanceSlopes(
  series: usize,
  count: usize,
  stride: usize,
  length: usize,
  rounding: f64,
  u: usize,
  v: usize,
  slopes: usize,
): void {
  const floor = f64x2.splat(rounding);
  const minusOne = f64x2.splat(-1);
  for (let t: usize = 1; t < length; t++) {
    const ownU = v128.load64_splat(u + 8 * t);
    const ownV = v128.load64_splat(v + 8 * t);
    let own = f64x2.splat(0);
    for (let k: usize = 0; k < t; k += 2) {
      // Where k is t the gap is zero, so that lane needs no mask.
      const gap = gapAt(series, t, k);
      const a = f64x2.sqrt(multiplyAdd(floor, gap, gap));
      const b = acrossAt(series, count, stride, t, k, floor);
      const byAlong = f64x2.add(b, f64x2.add(ownU, v128.load(u + 8 * k)));
      const byAcross = f64x2.add(a, f64x2.add(ownV, v128.load(v + 8 * k)));
      const slope = f64x2.div(
        f64x2.mul(gap, f64x2.sub(f64x2.mul(byAlong, b), f64x2.mul(byAcross, a))),
        f64x2.mul(a, b),
      );
      own = f64x2.add(own, slope);
      addInPlace(slopes + 8 * k, minusOne, slope);
    }
    store<f64>(slopes + 8 * t, load<f64>(slopes + 8 * t) + sumLanes(own));
  }
}
