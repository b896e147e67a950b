import { multiplyAdd, sumLanes } from "./lanes";

/** out = ab' for a few long rows, where tiles would be mostly padding. */
export function rowProducts(a: usize, aRows: usize, b: usize, bRows: usize, length: usize, out: usize): void {
  const bytes: usize = 8 * length;
  const whole: usize = bytes & ~31;
  for (let left = a; left < a + aRows * bytes; left += bytes) {
    for (let right = b; right < b + bRows * bytes; right += bytes) {
      let first = f64x2.splat(0);
      let second = first;
      for (let at: usize = 0; at < whole; at += 32) {
        first = multiplyAdd(first, v128.load(left + at), v128.load(right + at));
        second = multiplyAdd(second, v128.load(left + at, 16), v128.load(right + at, 16));
      }
      let sum = sumLanes(f64x2.add(first, second));
      for (let at = whole; at < bytes; at += 8) sum += load<f64>(left + at) * load<f64>(right + at);
      store<f64>(out, sum);
      out += 8;
    }
  }
}
