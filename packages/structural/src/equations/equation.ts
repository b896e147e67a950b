import { type Matrix, zeros } from "@shockwise/linalg";
import { type EquationSystem, range } from "./system";

/**
 * One equation given its shock's variances. Its coefficients and its free elements of A0, in that order, have the
 * normal kernel exp(-c'LL'c / 2). So the last diagonal block of L describes A0's row with the coefficients integrated
 * out, and the rest gives the coefficients given that row: one factorisation serves both.
 */
export class StructuralEquation {
  readonly index: number;
  readonly regressors: number;
  /** The number of free elements of A0. */
  readonly freeCount: number;
  /** The columns of the system's data that it has. */
  readonly columns: Int32Array;
  /** The prior precision of each column. */
  readonly diagonal: Float64Array;
  /** L. The sampler sets it to the Cholesky factor of the columns' weighted cross products plus `diagonal`. */
  readonly factor: Matrix;

  constructor({ regressors, free, precision }: EquationSystem, index: number) {
    this.index = index;
    this.regressors = regressors;
    this.freeCount = free[index].length;
    this.columns = Int32Array.from([...range(regressors), ...free[index].map((variable) => regressors + variable)]);
    this.diagonal = Float64Array.from(this.columns, (column) => precision.data[index * precision.cols + column]);
    this.factor = zeros(this.columns.length, this.columns.length);
  }

  /** Writes L'c from element `first` on, where c is row `row` of `rows`. From K on, that is A0's part alone. */
  whiten(rows: Matrix, row: number, first: number, out: Float64Array): void {
    const { rows: size, data: l } = this.factor;
    for (let i = first; i < size; i++) {
      const value = rows.data[row * rows.cols + this.columns[i]];
      out[i - first] = 0;
      for (let j = first; j <= i; j++) out[j - first] += l[i * size + j] * value;
    }
  }

  /** Sets this equation's row of A0 from its whitened form, which is overwritten. */
  setStructural(white: Float64Array, rows: Matrix): void {
    const { rows: size, data: l } = this.factor;
    const first = this.regressors;
    for (let i = size - 1; i >= first; i--) {
      const value = white[i - first] / l[i * size + i];
      rows.data[this.index * rows.cols + this.columns[i]] = value;
      for (let j = first; j < i; j++) white[j - first] -= l[i * size + j] * value;
    }
  }

  /** Sets the coefficients given the row of A0. Standard normal `white`, which is overwritten, draws them. */
  setCoefficients(white: Float64Array, rows: Matrix): void {
    const { rows: size, data: l } = this.factor;
    const count = this.regressors;
    const row = this.index * rows.cols;
    for (let i = count; i < size; i++) white[i] = rows.data[row + this.columns[i]];
    // Two columns at a time, since one sum alone waits on each of its own additions.
    let j = count - 1;
    for (; j > 0; j -= 2) {
      let upper = white[j];
      let lower = white[j - 1];
      for (let i = size - 1, cell = i * size + j; i > j; i--, cell -= size) {
        const known = white[i];
        upper -= l[cell] * known;
        lower -= l[cell - 1] * known;
      }
      white[j] = upper / l[j * size + j];
      white[j - 1] = (lower - l[j * size + j - 1] * white[j]) / l[(j - 1) * (size + 1)];
    }
    if (j === 0) {
      let sum = white[0];
      for (let i = 1; i < size; i++) sum -= l[i * size] * white[i];
      white[0] = sum / l[0];
    }
    for (let i = 0; i < count; i++) rows.data[row + i] = white[i];
  }

  /** The unit vector along which the whitened row changes det A0, given column `column` of A0's inverse. */
  determinantDirection(inverse: Matrix, column: number, out: Float64Array): void {
    const { rows: size, data: l } = this.factor;
    const first = this.regressors;
    let squares = 0;
    for (let i = first; i < size; i++) {
      let sum = inverse.data[(this.columns[i] - first) * inverse.cols + column];
      for (let j = first; j < i; j++) sum -= l[i * size + j] * out[j - first];
      out[i - first] = sum / l[i * size + i];
      squares += out[i - first] ** 2;
    }
    const norm = Math.sqrt(squares);
    for (let i = 0; i < this.freeCount; i++) out[i] /= norm;
  }

  /** The sum of the logs of L's diagonal from element `first` to before `end`. */
  logDeterminant(first = 0, end = this.factor.rows): number {
    let sum = 0;
    for (let i = first; i < end; i++) sum += Math.log(this.factor.data[i * (this.factor.rows + 1)]);
    return sum;
  }
}
