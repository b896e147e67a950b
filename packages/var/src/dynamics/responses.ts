import type { Matrix } from "@shockwise/linalg";
import type { Dynamics } from "./lag-polynomial";

/** The responses to the columns of `impact`, flat in the order [horizon from 0, variable, shock]. */
export function impulseResponses(
  { coefficients, lags }: Dynamics,
  impact: Matrix,
  horizon: number,
  out: Float64Array = new Float64Array((horizon + 1) * impact.data.length),
): Float64Array {
  const { rows: n, cols: shocks } = impact;
  const { cols: stride, data: slopes } = coefficients;
  const size = n * shocks;
  out.set(impact.data);
  for (let h = 1; h <= horizon; h++) {
    const reach = Math.min(h, lags);
    for (let i = 0; i < n; i++) {
      for (let s = 0; s < shocks; s++) {
        let sum = 0;
        for (let lag = 0; lag < reach; lag++) {
          const row = i * stride + lag * n;
          const past = (h - 1 - lag) * size + s;
          for (let j = 0; j < n; j++) sum += slopes[row + j] * out[past + j * shocks];
        }
        out[h * size + i * shocks + s] = sum;
      }
    }
  }
  return out;
}

/** Running sums over the horizon, where each horizon has `size` values. */
export function cumulate(responses: Float64Array, size: number): Float64Array {
  const sums = responses.slice();
  for (let i = size; i < sums.length; i++) sums[i] += sums[i - size];
  return sums;
}
