import { stepFor } from "./differences.js";

/**
 * The derivatives of a vector function by central differences, with a row for each element and a column for each
 * parameter. `f` must return a new array each time.
 */
export function numericalJacobian(
  f: (x: Float64Array) => ArrayLike<number>,
  x: ArrayLike<number>,
): { rows: number; cols: number; data: Float64Array } {
  const point = Float64Array.from(x);
  const [rows, cols] = [f(point).length, x.length];
  const data = new Float64Array(rows * cols);
  for (let j = 0; j < cols; j++) {
    const step = stepFor(x[j]);
    point[j] = x[j] + step;
    const above = f(point);
    point[j] = x[j] - step;
    const below = f(point);
    point[j] = x[j];
    for (let i = 0; i < rows; i++) data[i * cols + j] = (above[i] - below[i]) / (2 * step);
  }
  return { rows, cols, data };
}
