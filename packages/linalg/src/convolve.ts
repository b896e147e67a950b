import { requireLength } from "./shape.js";
import { roundUp, workspace } from "./workspace.js";

/** out[t] = sum_k taps[|k|] signal[t + k], with zeros beyond the ends of the signal. `out` may be the signal. */
export function convolve(
  signal: Float64Array,
  taps: Float64Array,
  out: Float64Array = new Float64Array(signal.length),
): Float64Array {
  const { length } = signal;
  requireLength("convolve", "out", out, length);
  if (taps.length === 0) throw new RangeError("convolve: taps must have at least one entry.");
  if (length === 0) return out;

  const radius = Math.min(taps.length, length) - 1;
  const tapsAt = roundUp(length, 8);
  const padding = tapsAt + radius + 1;
  const signalAt = padding + radius;
  const end = signalAt + length + radius + 8;
  const space = workspace(end);
  space.heap.fill(0, padding, end);
  space.write(tapsAt, taps, 0, radius + 1);
  space.write(signalAt, signal, 0, length);
  space.kernels.convolve(space.address(signalAt), length, space.address(tapsAt), radius, space.address(0));
  space.read(0, out, 0, length);
  return out;
}
