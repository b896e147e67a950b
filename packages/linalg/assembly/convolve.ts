import { multiplyAdd } from "./lanes";

/**
 * Symmetric convolution with taps[0..radius], eight outputs at a time. The signal needs `radius` zeros before it
 * and `radius + 8` after it, and `out` needs room for a multiple of eight.
 */
export function convolve(signal: usize, length: usize, taps: usize, radius: usize, out: usize): void {
  for (let t: usize = 0; t < length; t += 8) {
    let before = signal + 8 * t;
    let after = before;
    const centre = v128.load64_splat(taps);
    let sum0 = f64x2.mul(centre, v128.load(before));
    let sum1 = f64x2.mul(centre, v128.load(before, 16));
    let sum2 = f64x2.mul(centre, v128.load(before, 32));
    let sum3 = f64x2.mul(centre, v128.load(before, 48));
    const lastTap: usize = taps + 8 * min(radius, max(t + 7, length - 1 - t));
    for (let tap = taps + 8; tap <= lastTap; tap += 8) {
      before -= 8;
      after += 8;
      const weight = v128.load64_splat(tap);
      sum0 = multiplyAdd(sum0, weight, f64x2.add(v128.load(before), v128.load(after)));
      sum1 = multiplyAdd(sum1, weight, f64x2.add(v128.load(before, 16), v128.load(after, 16)));
      sum2 = multiplyAdd(sum2, weight, f64x2.add(v128.load(before, 32), v128.load(after, 32)));
      sum3 = multiplyAdd(sum3, weight, f64x2.add(v128.load(before, 48), v128.load(after, 48)));
    }
    v128.store(out + 8 * t, sum0);
    v128.store(out + 8 * t, sum1, 16);
    v128.store(out + 8 * t, sum2, 32);
    v128.store(out + 8 * t, sum3, 48);
  }
}
