import { type LabelledArray, labelledArray, type ReducedForm } from "@shockwise/core";
import { dot, fromColumns, type Matrix, toColumns } from "@shockwise/linalg";
import { createSmoother, variancePath } from "./variance-smoother";

/** T x N: each shock's smoothed variance, relative to its variance over the whole sample. */
export function variancePaths(shocks: Matrix, bandwidth: number): Matrix {
  const smoother = createSmoother(shocks.rows, bandwidth);
  const paths = toColumns(shocks).map((shock) => {
    const overall = dot(shock, shock) / shock.length;
    return variancePath(shock, smoother).map((variance) => variance / overall);
  });
  return fromColumns(paths);
}

export function variancePathArray(
  model: ReducedForm,
  shock: readonly string[],
  variances: Matrix,
  bandwidth: number,
): LabelledArray {
  const labels = { date: model.timeline.labels, shock };
  return labelledArray(labels, variances.data, {
    title: "Variance of each shock over time",
    description: `Squared shocks, averaged over ${Number(bandwidth.toPrecision(3))} periods on either side. The whole sample's variance is 1.`,
    figure: { kind: "line", x: "date", series: "shock", reference: 1, unit: "variance" },
  });
}
