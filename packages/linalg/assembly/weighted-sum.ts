import { multiplyAdd } from "./lanes";

/**
 * The lower triangle of a weighted sum of `count` square terms, on the rows and columns listed at `picks` as floats,
 * plus a diagonal. The first `leading` picks are 0, 1, 2, ... The upper triangle is left with arbitrary content.
 */
export function sumLower(
  terms: usize,
  count: usize,
  width: usize,
  weights: usize,
  picks: usize,
  leading: usize,
  diagonal: usize,
  size: usize,
  out: usize,
): void {
  const termBytes: usize = 8 * width * width;
  for (let i: usize = 0; i < size; i++) {
    const source = terms + 8 * width * <usize>load<f64>(picks + 8 * i);
    const target = out + 8 * size * i;
    const run = min(i + 1, leading);
    // A pass may write three numbers too many, where later writes or the upper triangle lie.
    for (let j: usize = 0; j < 8 * run; j += 32) {
      let low = f64x2.splat(0);
      let high = f64x2.splat(0);
      for (let m: usize = 0, cell = source + j; m < count; m++, cell += termBytes) {
        const weight = v128.load64_splat(weights + 8 * m);
        low = multiplyAdd(low, weight, v128.load(cell));
        high = multiplyAdd(high, weight, v128.load(cell, 16));
      }
      v128.store(target + j, low);
      v128.store(target + j, high, 16);
    }
    for (let j = run; j <= i; j++) {
      const cell = source + 8 * <usize>load<f64>(picks + 8 * j);
      let sum: f64 = 0;
      for (let m: usize = 0; m < count; m++) sum += load<f64>(weights + 8 * m) * load<f64>(cell + m * termBytes);
      store<f64>(target + 8 * j, sum);
    }
    store<f64>(target + 8 * i, load<f64>(target + 8 * i) + load<f64>(diagonal + 8 * i));
  }
}
