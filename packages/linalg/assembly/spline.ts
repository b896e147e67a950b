// The quintic B-spline spreads a point at fraction u of a cell over six nodes. It is symmetric, so one polynomial
// in the pair (1 - u, u) gives nodes 0 and 5, another nodes 1 and 4, and a third nodes 2 and 3.
import { multiplyAdd } from "./lanes";

/** Stores the six weights of a point in order, times 120. */
export function storeWeights(address: usize, u: f64): void {
  const t = f64x2.replace_lane(f64x2.splat(1 - u), 1, u);
  const t2 = f64x2.mul(t, t);
  const t3 = f64x2.mul(t2, t);
  const t4 = f64x2.mul(t2, t2);
  const outer = f64x2.mul(t4, t);
  // (1 + t)^5 - 6 t^5
  const even = f64x2.add(t2, t3);
  const middleTerms = f64x2.add(f64x2.add(f64x2.add(t, t4), f64x2.add(even, even)), f64x2.neg(outer));
  const middle = multiplyAdd(f64x2.splat(1), f64x2.splat(5), middleTerms);
  // 26 + 50 t + 20 t^2 - 20 t^3 - 20 t^4 + 10 t^5
  const half = f64x2.sub(f64x2.sub(t2, t3), t4);
  const innerTerms = multiplyAdd(f64x2.add(f64x2.add(half, half), outer), f64x2.splat(5), t);
  const inner = multiplyAdd(f64x2.splat(26), f64x2.splat(10), innerTerms);
  v128.store(address, f64x2.shuffle(outer, middle, 0, 2));
  v128.store(address, inner, 16);
  v128.store(address, f64x2.shuffle(middle, outer, 1, 3), 32);
}

/** The derivative in u of the weighted sum of six node values, given as three pairs in order. */
export function slope(u: f64, first: v128, second: v128, third: v128): f64 {
  const t = f64x2.replace_lane(f64x2.splat(1 - u), 1, u);
  const outer = f64x2.shuffle(first, third, 0, 3);
  const middle = f64x2.shuffle(first, third, 1, 2);
  // The derivatives of the three polynomials, over five, collected by powers of t.
  const twice = f64x2.add(second, second);
  const constant = multiplyAdd(middle, f64x2.splat(5), twice);
  const linear = f64x2.mul(f64x2.splat(4), f64x2.add(middle, twice));
  const quadratic = f64x2.mul(f64x2.splat(6), f64x2.sub(middle, twice));
  const cubic = f64x2.mul(f64x2.splat(4), f64x2.sub(middle, f64x2.add(twice, twice)));
  const quartic = multiplyAdd(outer, f64x2.splat(5), f64x2.sub(twice, middle));
  const t2 = f64x2.mul(t, t);
  const high = multiplyAdd(multiplyAdd(quadratic, t, cubic), t2, quartic);
  const sides = multiplyAdd(multiplyAdd(constant, t, linear), t2, high);
  return 5 * (f64x2.extract_lane(sides, 1) - f64x2.extract_lane(sides, 0));
}
