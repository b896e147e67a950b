// The iterations behind these functions need not end on entries that are not finite, so such a matrix gives NaN.
import { EigenvalueDecomposition, SingularValueDecomposition } from "ml-matrix";
import { add, scale, transpose } from "./arithmetic.js";
import { balance } from "./balance.js";
import { largestEntry, unitScale } from "./magnitude.js";
import type { Matrix } from "./matrix.js";
import { fromMlMatrix, toMlMatrix } from "./ml-matrix.js";
import { selectColumns } from "./select.js";
import { requireSquare } from "./shape.js";
import { shiftedQr } from "./shifted-qr.js";

/** The eigenvalues of the symmetric part of a, in descending order, and orthonormal eigenvectors as columns. */
export function symmetricEigen(a: Matrix): { values: Float64Array; vectors: Matrix } {
  requireSquare("symmetricEigen", a);
  if (!isDecomposable(a)) return { values: unknown(a.rows), vectors: scale(a, Number.NaN) };
  const factor = scaleOf(a);
  const half = scale(a, factor / 2);
  const found = new EigenvalueDecomposition(toMlMatrix(add(half, transpose(half))), { assumeSymmetric: true });
  const values = found.realEigenvalues;
  const order = [...values.keys()].sort((i, j) => values[j] - values[i]);
  return {
    values: Float64Array.from(order, (i) => values[i] / factor),
    vectors: selectColumns(fromMlMatrix(found.eigenvectorMatrix), order),
  };
}

/** The eigenvalues of any square matrix, by descending modulus. NaN if the iteration does not converge. */
export function eigenvalues(a: Matrix): { real: Float64Array; imaginary: Float64Array } {
  requireSquare("eigenvalues", a);
  if (!isDecomposable(a)) return { real: unknown(a.rows), imaginary: unknown(a.rows) };
  const balanced = balance(a);
  const factor = scaleOf(balanced);
  const roots = shiftedQr(scale(balanced, factor, balanced));
  if (!roots) return { real: unknown(a.rows), imaginary: unknown(a.rows) };
  roots.sort((first, second) => Math.hypot(...second) - Math.hypot(...first));
  return {
    real: Float64Array.from(roots, ([real]) => real / factor),
    imaginary: Float64Array.from(roots, ([, imaginary]) => imaginary / factor),
  };
}

/** The min(rows, cols) singular values, in descending order. */
export function singularValues(a: Matrix): Float64Array {
  if (!isDecomposable(a)) return unknown(Math.min(a.rows, a.cols));
  const factor = scaleOf(a);
  const tall = scale(a.rows < a.cols ? transpose(a) : a, factor);
  const options = { computeLeftSingularVectors: false, computeRightSingularVectors: false };
  return Float64Array.from(
    new SingularValueDecomposition(toMlMatrix(tall), options).diagonal,
    (value) => value / factor,
  );
}

function isDecomposable(a: Matrix): boolean {
  return a.rows > 0 && a.cols > 0 && a.data.every(Number.isFinite);
}

function scaleOf(a: Matrix): number {
  return unitScale(largestEntry(a.data, 0, a.rows * a.cols, 1));
}

function unknown(length: number): Float64Array {
  return new Float64Array(length).fill(Number.NaN);
}
