import { fromMlMatrix, type Matrix, toMlMatrix } from "@shockwise/linalg";
import { Matrix as MlMatrix } from "ml-matrix";
import type { Contrast } from "../../../../packages/ica-kml/src/rotation/contrast";

function smoothingMatrix(length: number, bandwidth: number): MlMatrix {
  const weights = MlMatrix.zeros(length, length);
  for (let t = 0; t < length; t++) {
    for (let k = 0; k < length; k++) weights.set(t, k, Math.max(0, 1 - ((k - t) / bandwidth) ** 2));
  }
  return weights.divColumnVector(weights.sum("row"));
}

/** The sum of log kernel densities and its gradient, with one exponential for each pair of points. */
function exactKernelSums(
  points: number[],
  bandwidth: number,
  kernel: Float64Array,
): { value: number; slope: number[] } {
  const { length } = points;
  const sums = points.map(() => 1);
  for (let t = 0; t < length; t++) {
    for (let k = 0; k < t; k++) {
      const gap = (points[t] - points[k]) / bandwidth;
      const weight = Math.exp(-0.5 * gap * gap);
      kernel[t * length + k] = weight;
      sums[t] += weight;
      sums[k] += weight;
    }
  }
  const slope = points.map(() => 0);
  for (let t = 0; t < length; t++) {
    for (let k = 0; k < t; k++) {
      const pull =
        (kernel[t * length + k] * (points[k] - points[t]) * (1 / sums[t] + 1 / sums[k])) / (bandwidth * bandwidth);
      slope[t] += pull;
      slope[k] -= pull;
    }
  }
  const normaliser = length * bandwidth * Math.sqrt(2 * Math.PI);
  return { value: sums.reduce((total, sum) => total + Math.log(sum / normaliser), 0), slope };
}

/** HC-KML's objective and analytic gradient, written with ml-matrix and exact kernel sums. */
export function plainContrast(white: Matrix): Contrast {
  const length = white.cols;
  const series = toMlMatrix(white).transpose();
  const smoothing = smoothingMatrix(length, Math.sqrt(length));
  const spreading = smoothing.transpose();
  const kernel = new Float64Array(length * length);
  return (rotation, gradient) => {
    const shocks = series.mmul(toMlMatrix(rotation).transpose());
    const variances = smoothing.mmul(MlMatrix.mul(shocks, shocks));
    const sds = MlMatrix.sqrt(variances);
    const standardised = MlMatrix.div(shocks, sds);
    const sums = standardised
      .transpose()
      .to2DArray()
      .map((points) => exactKernelSums(points, 1.06 * length ** -0.2, kernel));
    if (gradient) {
      const slopes = new MlMatrix(sums.map(({ slope }) => slope)).transpose();
      const throughVariance = spreading.mmul(MlMatrix.mul(slopes, standardised).add(1).div(variances)).mul(shocks);
      const scores = slopes.div(sds).sub(throughVariance);
      gradient.data.set(fromMlMatrix(scores.transpose().mmul(series).div(-length)).data);
    }
    return (MlMatrix.log(sds).sum() - sums.reduce((total, { value }) => total + value, 0)) / length;
  };
}
