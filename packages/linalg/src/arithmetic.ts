import type { Matrix } from "./matrix.js";
import { mismatch, output, requireDistinct, requireLength } from "./shape.js";

export function transpose({ rows, cols, data }: Matrix, out?: Matrix): Matrix {
  const result = output("transpose", cols, rows, out);
  requireDistinct("transpose", result.data, data);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) result.data[j * rows + i] = data[i * cols + j];
  }
  return result;
}

export function scale({ rows, cols, data }: Matrix, factor: number, out?: Matrix): Matrix {
  const result = output("scale", rows, cols, out);
  for (let i = 0; i < rows * cols; i++) result.data[i] = factor * data[i];
  return result;
}

export function add(a: Matrix, b: Matrix, out?: Matrix): Matrix {
  return addMultiple("add", a, 1, b, out);
}

export function subtract(a: Matrix, b: Matrix, out?: Matrix): Matrix {
  return addMultiple("subtract", a, -1, b, out);
}

export function dot(x: ArrayLike<number>, y: ArrayLike<number>): number {
  requireLength("dot", "y", y, x.length);
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * y[i];
  return sum;
}

export function multiplyVector(
  { rows, cols, data }: Matrix,
  x: ArrayLike<number>,
  out: Float64Array = new Float64Array(rows),
): Float64Array {
  requireLength("multiplyVector", "x", x, cols);
  requireLength("multiplyVector", "out", out, rows);
  requireDistinct("multiplyVector", out, x);
  // Two rows at a time, since each sum waits on its own last addition.
  for (let i = 0; i < rows; i += 2) {
    const next = Math.min(i + 1, rows - 1);
    let first = 0;
    let second = 0;
    for (let j = 0, a = i * cols, b = next * cols; j < cols; j++) {
      first += data[a + j] * x[j];
      second += data[b + j] * x[j];
    }
    out[i] = first;
    out[next] = second;
  }
  return out;
}

function addMultiple(operation: string, a: Matrix, factor: number, b: Matrix, out?: Matrix): Matrix {
  if (a.rows !== b.rows || a.cols !== b.cols) throw mismatch(operation, a, b);
  const result = output(operation, a.rows, a.cols, out);
  for (let i = 0; i < a.rows * a.cols; i++) result.data[i] = a.data[i] + factor * b.data[i];
  return result;
}

/** Each row times its own weight. */
export function scaleRows({ rows, cols, data }: Matrix, weights: Float64Array): Matrix {
  requireLength("scaleRows", "weights", weights, rows);
  const result = output("scaleRows", rows, cols);
  for (let i = 0, at = 0; i < rows; i++) for (let j = 0; j < cols; j++, at++) result.data[at] = data[at] * weights[i];
  return result;
}
