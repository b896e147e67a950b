import { addInPlace, multiplyAdd, sumLanes } from "./lanes";

// Both kernels run over the pairs k < t, two k at a time, and for each row of `series`, which is count x stride. A pair's
// distance along is in that row, and its distance across is in all the others. `work` holds one row.

/** The squared distance in all rows from t to each earlier point, plus `floor`. */
function squaredDistances(series: usize, count: usize, stride: usize, t: usize, floor: f64, out: usize): void {
  const start = f64x2.splat(floor);
  for (let at: usize = 0; at < 8 * t; at += 16) v128.store(out + at, start);
  for (const end = series + 8 * count * stride; series < end; series += 8 * stride) {
    const own = v128.load64_splat(series + 8 * t);
    for (let at: usize = 0; at < 8 * t; at += 16) {
      const gap = f64x2.sub(own, v128.load(series + at));
      addInPlace(out + at, gap, gap);
    }
  }
}

/** gap / radius, held within -1 and 1: the slope of |gap| with a parabola in place of its kink. */
function roundedSign(gap: v128, inverseRadius: v128, one: v128, minusOne: v128): v128 {
  return f64x2.pmin(f64x2.pmax(f64x2.mul(gap, inverseRadius), minusOne), one);
}

/**
 * Adds each point's distances to `along` and `across`, which are shaped as `series`, and returns the sum of their
 * products. Distances are rounded off within `radius` of zero.
 */
export function sumDistances(
  series: usize,
  count: usize,
  stride: usize,
  length: usize,
  radius: f64,
  work: usize,
  along: usize,
  across: usize,
): f64 {
  const reach = f64x2.splat(radius);
  const halfCurvature = f64x2.splat(0.5 / radius);
  let products = f64x2.splat(0);
  for (let t: usize = 1; t < length; t++) {
    squaredDistances(series, count, stride, t, radius * radius, work);
    for (let row: usize = 0; row < 8 * count * stride; row += 8 * stride) {
      const values = series + row;
      const alongRow = along + row;
      const acrossRow = across + row;
      const own = v128.load64_splat(values + 8 * t);
      let ownAlong = f64x2.splat(0);
      let ownAcross = f64x2.splat(0);
      for (let at: usize = 0; at < 8 * t; at += 16) {
        const size = f64x2.abs(f64x2.sub(own, v128.load(values + at)));
        const inside = f64x2.sub(reach, f64x2.pmin(size, reach));
        const a = multiplyAdd(size, halfCurvature, f64x2.mul(inside, inside));
        const b = f64x2.sqrt(f64x2.sub(v128.load(work + at), f64x2.mul(size, size)));
        products = multiplyAdd(products, a, b);
        ownAlong = f64x2.add(ownAlong, a);
        ownAcross = f64x2.add(ownAcross, b);
        v128.store(alongRow + at, f64x2.add(v128.load(alongRow + at), a));
        v128.store(acrossRow + at, f64x2.add(v128.load(acrossRow + at), b));
      }
      // Nothing but an odd t, paired with itself in the last lane, has reached these two places yet.
      store<f64>(alongRow + 8 * t, sumLanes(ownAlong) - load<f64>(alongRow + 8 * t));
      store<f64>(acrossRow + 8 * t, sumLanes(ownAcross) - load<f64>(acrossRow + 8 * t));
    }
  }
  return sumLanes(products) - f64(count * (length / 2)) * 0.5 * radius * radius;
}

/**
 * Adds to `slopes` the derivative, as each row turns toward the others, of its sum over pairs of
 * a b + a (u[t] + u[k]) + b (v[t] + v[k]), where a and b are the distances along and across.
 */
export function distanceSlopes(
  series: usize,
  count: usize,
  stride: usize,
  length: usize,
  radius: f64,
  work: usize,
  u: usize,
  v: usize,
  slopes: usize,
): void {
  const inverseRadius = f64x2.splat(1 / radius);
  const halfRadius = f64x2.splat(radius / 2);
  const one = f64x2.splat(1);
  const minusOne = f64x2.splat(-1);
  for (let t: usize = 1; t < length; t++) {
    squaredDistances(series, count, stride, t, radius * radius, work);
    for (let row: usize = 0; row < 8 * count * stride; row += 8 * stride) {
      const own = v128.load64_splat(series + row + 8 * t);
      const ownU = v128.load64_splat(u + row + 8 * t);
      const ownV = v128.load64_splat(v + row + 8 * t);
      let ownSlope = f64x2.splat(0);
      for (let at = row, squares = work; at < row + 8 * t; at += 16, squares += 16) {
        // Where k is t the gap is zero, so that lane adds nothing.
        const gap = f64x2.sub(own, v128.load(series + at));
        const sign = roundedSign(gap, inverseRadius, one, minusOne);
        const a = multiplyAdd(f64x2.mul(sign, gap), halfRadius, f64x2.sub(one, f64x2.mul(sign, sign)));
        const b = f64x2.sqrt(f64x2.sub(v128.load(squares), f64x2.mul(gap, gap)));
        const byAlong = f64x2.add(b, f64x2.add(ownU, v128.load(u + at)));
        const byAcross = f64x2.add(a, f64x2.add(ownV, v128.load(v + at)));
        const slope = f64x2.sub(f64x2.mul(sign, byAlong), f64x2.div(f64x2.mul(gap, byAcross), b));
        ownSlope = f64x2.add(ownSlope, slope);
        v128.store(slopes + at, f64x2.sub(v128.load(slopes + at), slope));
      }
      store<f64>(slopes + row + 8 * t, sumLanes(ownSlope));
    }
  }
}
