import { convolve } from "./convolve.js";
import { CELLS_PER_BANDWIDTH } from "./gaussian-taps.js";
import { logNormaliser, sumInWorkspace } from "./kernel-density.js";
import { requireLength } from "./shape.js";
import { roundUp, workspace } from "./workspace.js";

/**
 * For series of one length: `kernelLogDensity` of x_t / s_t, less the sum of log s_t, where s_t^2 is the mean of the
 * squares around t under the weights `taps`, as in `convolve`. One pass through the kernels, with no copies between.
 */
export function createScaledKernelLogDensity(
  count: number,
  taps: Float64Array,
  bandwidth: number,
): (values: Float64Array, gradient?: Float64Array) => number {
  const radius = Math.min(taps.length, count) - 1;
  const size = roundUp(count, 8);
  const [weightsAt, tapsAt] = [size, 2 * size];
  const signal = tapsAt + roundUp(2 * radius + 1, 8);
  const inverseSd = signal + size + roundUp(radius + 8, 8);
  const [scaled, points] = [inverseSd + size, inverseSd + 2 * size];
  // The weights, the taps and the signal's zeros, to be laid down together.
  const fixed = new Float64Array(inverseSd - weightsAt);
  fixed.set(convolve(new Float64Array(count).fill(1), taps).map((weight) => 1 / weight));
  fixed.set(taps.subarray(0, radius + 1), tapsAt - weightsAt);
  const cellsPerUnit = CELLS_PER_BANDWIDTH / bandwidth;
  const constant = logNormaliser(count, bandwidth);

  return (values, gradient) => {
    requireLength("scaledKernelLogDensity", "values", values, count);
    const space = workspace(points + size + 2);
    const { kernels } = space;
    const run = (kernel: typeof kernels.divideByLocalScale): number =>
      kernel(
        space.address(0),
        count,
        space.address(tapsAt),
        radius,
        space.address(weightsAt),
        space.address(signal),
        space.address(inverseSd),
        space.address(scaled),
        space.address(points),
      );
    space.heap.set(values);
    space.heap.set(fixed, weightsAt);
    const jacobian = run(kernels.divideByLocalScale);
    if (!kernels.findExtremes(space.address(points), count, space.address(points + size))) {
      gradient?.fill(Number.NaN);
      return Number.NaN;
    }
    // A value is part of its own scale, so no outlier can stretch the grid.
    const first = space.heap[points + size] * cellsPerUnit;
    const last = space.heap[points + size + 1] * cellsPerUnit;
    const sum = sumInWorkspace(points, count, cellsPerUnit, first, last, gradient !== undefined);
    if (gradient) {
      // The sum may have moved the workspace.
      run(space.kernels.chainLocalScale);
      space.read(points, gradient, 0, count);
    }
    return sum + jacobian - constant;
  };
}
