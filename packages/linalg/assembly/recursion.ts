import { multiplyAdd } from "./lanes";

/**
 * For each of `rows` rows of `size` numbers from `series` on, adds `weights` times the `depth` numbers before it.
 * `weights` is depth x stride, zero past `size` columns, where stride is a multiple of four. So three numbers past the
 * last row are read and written back.
 */
export function recurse(weights: usize, depth: usize, stride: usize, series: usize, rows: usize, size: usize): void {
  for (const end = series + 8 * rows * size; series < end; series += 8 * size) {
    for (let at: usize = 0; at < 8 * size; at += 32) {
      let left = f64x2.splat(0);
      let right = f64x2.splat(0);
      let weight = weights + at;
      for (let past = series - 8 * depth; past < series; past += 8) {
        const value = v128.load64_splat(past);
        left = multiplyAdd(left, value, v128.load(weight));
        right = multiplyAdd(right, value, v128.load(weight, 16));
        weight += 8 * stride;
      }
      v128.store(series + at, f64x2.add(left, v128.load(series + at)));
      v128.store(series + at, f64x2.add(right, v128.load(series + at, 16)), 16);
    }
  }
}
