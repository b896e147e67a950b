import { InputError } from "@shockwise/core";
import { type Matrix, zeros } from "@shockwise/linalg";
import { choleskyOfSums, type WeightedSum } from "@shockwise/linalg/internal";
import { logRowConstant, logTwoPi } from "../model/densities";
import { type Model, range } from "../model/model";
import type { Moments } from "./moments";

/**
 * One equation given the regimes and variances. Its coefficients and its free elements of A0, in that order, have the
 * normal kernel exp(-c'LL'c / 2). So the last diagonal block of L describes A0's row with the coefficients integrated
 * out, and the rest gives the coefficients given that row: one factorisation serves equations 16 and 17.
 */
export class Equation implements WeightedSum {
  readonly index: number;
  /** The number of free elements of A0. */
  readonly freeCount: number;
  readonly columns: Int32Array;
  /** The prior precision of each column. */
  readonly diagonal: Float64Array;
  /** The weight on each of the moments' products. */
  readonly weights: Float64Array;
  readonly factor: Matrix;
  private readonly model: Model;
  private readonly logConstant: number;

  constructor(model: Model, index: number) {
    const { regressors, free, precision, regimes } = model;
    this.model = model;
    this.index = index;
    this.freeCount = free[index].length;
    this.columns = Int32Array.from([...range(regressors), ...free[index].map((variable) => regressors + variable)]);
    this.diagonal = Float64Array.from(this.columns, (column) => precision.data[index * precision.cols + column]);
    this.weights = new Float64Array(regimes);
    this.factor = zeros(this.columns.length, this.columns.length);
    this.logConstant = logRowConstant(model, index);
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
    const first = this.model.regressors;
    for (let i = size - 1; i >= first; i--) {
      const value = white[i - first] / l[i * size + i];
      rows.data[this.index * rows.cols + this.columns[i]] = value;
      for (let j = first; j < i; j++) white[j - first] -= l[i * size + j] * value;
    }
  }

  /** Sets the coefficients given the row of A0. Standard normal `white`, which is overwritten, gives equation 17. */
  setCoefficients(white: Float64Array, rows: Matrix): void {
    const { rows: size, data: l } = this.factor;
    const count = this.model.regressors;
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
    const first = this.model.regressors;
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

  /** This equation's factor of likelihood times normal prior, with the coefficients integrated out. */
  collapsedLogDensity(rows: Matrix, variances: Matrix, counts: Float64Array, scratch: Float64Array): number {
    const { regressors } = this.model;
    let sum = this.logConstant + (regressors * logTwoPi) / 2 - this.logDeterminant(0, regressors);
    this.whiten(rows, this.index, regressors, scratch);
    for (let i = 0; i < this.freeCount; i++) sum -= scratch[i] ** 2 / 2;
    for (let m = 1; m < counts.length; m++) {
      sum -= (counts[m] * Math.log(variances.data[m * variances.cols + this.index])) / 2;
    }
    return sum;
  }
}

export function factorEquations(
  equations: readonly Equation[],
  { products, implied }: Moments,
  variances: Matrix,
): void {
  for (const { weights, index } of equations) {
    for (let m = 0; m < weights.length; m++) weights[m] = 1 / variances.data[m * variances.cols + index];
    for (let m = 0; m < weights.length && implied >= 0; m++) if (m !== implied) weights[m] -= weights[implied];
  }
  if (choleskyOfSums(products, equations)) return;
  throw new InputError(
    "The sampler lost all precision: within a regime, some series are almost exact functions of the others and the lags.",
    "Use fewer regimes or lags, or leave out a stretch in which a series does not move.",
  );
}
