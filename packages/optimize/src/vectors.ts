export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** The largest absolute element, or NaN if any is NaN. */
export function largest(a: Float64Array): number {
  let result = 0;
  for (let i = 0; i < a.length; i++) result = Math.max(result, Math.abs(a[i]));
  return result;
}

export function clamp(value: number, lower: number, upper: number): number {
  return Math.max(lower, Math.min(upper, value));
}

/** out = matrix × vector, for a square row-major matrix. */
export function multiply(matrix: Float64Array, vector: Float64Array, out: Float64Array): void {
  const n = vector.length;
  for (let i = 0; i < n; i++) {
    let sum = 0;
    for (let j = 0; j < n; j++) sum += matrix[i * n + j] * vector[j];
    out[i] = sum;
  }
}

/** Replaces an n × n matrix by the mean of itself and its transpose. */
export function symmetrize(matrix: Float64Array, n: number): void {
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) {
      matrix[i * n + j] = (matrix[i * n + j] + matrix[j * n + i]) / 2;
      matrix[j * n + i] = matrix[i * n + j];
    }
  }
}

/**
 * One Gauss-Jordan step on pivot k, which leaves its Schur complement in the other rows and columns. Sweeping every
 * pivot inverts the matrix. Returns false if the pivot shows that the matrix is not positive definite.
 */
export function sweep(matrix: Float64Array, n: number, k: number): boolean {
  const pivot = matrix[k * n + k];
  if (!(pivot > 0 && pivot < Infinity)) return false;
  matrix[k * n + k] = 1;
  for (let j = 0; j < n; j++) matrix[k * n + j] /= pivot;
  for (let i = 0; i < n; i++) {
    if (i === k) continue;
    const factor = matrix[i * n + k];
    matrix[i * n + k] = 0;
    for (let j = 0; j < n; j++) matrix[i * n + j] -= factor * matrix[k * n + j];
  }
  return true;
}
