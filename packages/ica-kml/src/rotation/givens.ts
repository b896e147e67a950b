import { copy, type Matrix, zeros } from "@shockwise/linalg";
import type { Objective } from "@shockwise/optimize";
import type { Contrast } from "./contrast";

export const angleCount = (n: number): number => (n * (n - 1)) / 2;

function turnRows({ cols, data }: Matrix, i: number, j: number, cos: number, sin: number): void {
  for (let k = 0; k < cols; k++) {
    const first = data[i * cols + k];
    const second = data[j * cols + k];
    data[i * cols + k] = cos * first + sin * second;
    data[j * cols + k] = cos * second - sin * first;
  }
}

/** `base` after one Givens rotation of each pair of its rows. */
export function rotate(base: Matrix, angles: ArrayLike<number>, out: Matrix = copy(base)): Matrix {
  out.data.set(base.data);
  let next = 0;
  for (let i = 0; i < base.rows; i++) {
    for (let j = i + 1; j < base.rows; j++, next++) turnRows(out, i, j, Math.cos(angles[next]), Math.sin(angles[next]));
  }
  return out;
}

/** A contrast as a function of the angles from `base`. Small angles keep clear of the points where Givens angles lock. */
export function overAngles(contrast: Contrast, base: Matrix): Objective {
  const n = base.rows;
  const rotation = zeros(n, n);
  const slope = zeros(n, n);
  return (angles, gradient) => {
    const value = contrast(rotate(base, angles, rotation), slope);
    // The chain rule, undoing one rotation at a time from the last.
    let last = angles.length - 1;
    for (let i = n - 2; i >= 0; i--) {
      for (let j = n - 1; j > i; j--, last--) {
        let derivative = 0;
        for (let k = 0; k < n; k++) {
          derivative +=
            slope.data[i * n + k] * rotation.data[j * n + k] - slope.data[j * n + k] * rotation.data[i * n + k];
        }
        gradient[last] = derivative;
        const cos = Math.cos(angles[last]);
        const sin = -Math.sin(angles[last]);
        turnRows(rotation, i, j, cos, sin);
        turnRows(slope, i, j, cos, sin);
      }
    }
    return value;
  };
}
