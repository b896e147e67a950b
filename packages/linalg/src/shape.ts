import { type Matrix, zeros } from "./matrix.js";

export function mismatch(operation: string, a: Matrix, b: Matrix): RangeError {
  return new RangeError(`${operation}: a ${a.rows} x ${a.cols} matrix does not fit a ${b.rows} x ${b.cols} one.`);
}

export function requireSquare(operation: string, { rows, cols }: Matrix): void {
  if (rows !== cols) throw new RangeError(`${operation}: the matrix must be square, but is ${rows} x ${cols}.`);
}

export function requireLength(operation: string, name: string, vector: ArrayLike<number>, length: number): void {
  if (vector.length !== length) {
    throw new RangeError(`${operation}: ${name} must have ${length} entries, but has ${vector.length}.`);
  }
}

/** For operations that would overwrite an input while they still read it. */
export function requireDistinct(operation: string, out: Float64Array, input: ArrayLike<number>): void {
  if (out === input && out.length > 0) throw new RangeError(`${operation}: out must not be one of the inputs.`);
}

/** The caller's `out` once its shape is checked, or else a new matrix. */
export function output(operation: string, rows: number, cols: number, out?: Matrix): Matrix {
  if (!out) return zeros(rows, cols);
  if (out.rows !== rows || out.cols !== cols) {
    throw new RangeError(`${operation}: out must be ${rows} x ${cols}, but is ${out.rows} x ${out.cols}.`);
  }
  return out;
}
