import { convolve } from "./convolve";
import { multiplyAdd } from "./lanes";

// Every array has room for `count` rounded up to eight. `signal` also has the zeros that `convolve` needs around it.

function smoothSignal(signal: usize, count: usize, taps: usize, radius: usize, out: usize): void {
  // An odd count has left a number past the end.
  store<f64>(signal + 8 * count, 0);
  convolve(signal, count, taps, radius, out);
}

/**
 * Divides each value by the root of a weighted mean of the squares around it, into both `scaled` and `copy`. It leaves
 * one over that root in `inverseSd`, and returns the sum of its logarithms.
 */
export function divideByLocalScale(
  values: usize,
  count: usize,
  taps: usize,
  radius: usize,
  inverseWeight: usize,
  signal: usize,
  inverseSd: usize,
  scaled: usize,
  copy: usize,
): f64 {
  const end: usize = 8 * count;
  for (let at: usize = 0; at < end; at += 16) {
    const value = v128.load(values + at);
    v128.store(signal + at, f64x2.mul(value, value));
  }
  smoothSignal(signal, count, taps, radius, inverseSd);
  for (let at: usize = 0; at < end; at += 16) {
    const variance = f64x2.mul(v128.load(inverseSd + at), v128.load(inverseWeight + at));
    const inverse = f64x2.div(f64x2.splat(1), f64x2.sqrt(variance));
    const value = f64x2.mul(v128.load(values + at), inverse);
    v128.store(inverseSd + at, inverse);
    v128.store(scaled + at, value);
    v128.store(copy + at, value);
  }
  let total: f64 = 0;
  let product: f64 = 1;
  for (let at: usize = 0; at < end; at += 8) {
    product *= load<f64>(inverseSd + at);
    if (product > 1e150 || product < 1e-150) {
      total += Math.log(product);
      product = 1;
    }
  }
  return total + Math.log(product);
}

/**
 * Turns `score`, a derivative in the scaled values, into that in the values themselves, with the logarithms' own added.
 * A value acts directly, and through its square in the variance at each date nearby. `scaled` is overwritten.
 */
export function chainLocalScale(
  values: usize,
  count: usize,
  taps: usize,
  radius: usize,
  inverseWeight: usize,
  signal: usize,
  inverseSd: usize,
  scaled: usize,
  score: usize,
): void {
  const end: usize = 8 * count;
  for (let at: usize = 0; at < end; at += 16) {
    const inverse = v128.load(inverseSd + at);
    const pull = multiplyAdd(f64x2.splat(1), v128.load(score + at), v128.load(scaled + at));
    v128.store(signal + at, f64x2.mul(f64x2.mul(pull, v128.load(inverseWeight + at)), f64x2.mul(inverse, inverse)));
  }
  smoothSignal(signal, count, taps, radius, scaled);
  for (let at: usize = 0; at < end; at += 16) {
    const direct = f64x2.mul(v128.load(score + at), v128.load(inverseSd + at));
    v128.store(score + at, f64x2.sub(direct, f64x2.mul(v128.load(values + at), v128.load(scaled + at))));
  }
}
